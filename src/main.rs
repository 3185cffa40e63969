//! The `strutset` command.

/// Laying out pages is mostly small allocations, on which the system's allocator spends a fifth of
/// the time.
#[cfg(unix)]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    strutset::cli::main()
}
