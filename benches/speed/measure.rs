//! Measures whole processes.

use std::process::{Command, Stdio};
use std::time::Duration;

use wait4::Wait4;

const RUNS: usize = 5;

/// What a finished process used.
#[derive(Clone, Copy)]
pub struct Cost {
    /// User and system time on all cores.
    pub cpu: Duration,
    pub peak_megabytes: u64,
}

/// Runs a command that must succeed; `None` if its program is not installed.
pub fn cost(command: &mut Command) -> Option<Cost> {
    let child = command.stdout(Stdio::null()).spawn().ok()?;

    let used = child.wait4().expect("the process can be waited for");
    assert!(used.status.success(), "{command:?} failed");

    Some(Cost {
        cpu: used.rusage.utime + used.rusage.stime,
        peak_megabytes: used.rusage.maxrss / 1_000_000,
    })
}

/// The middle of several runs; `run` is given the number of the run.
pub fn median(run: impl FnMut(usize) -> Duration) -> Duration {
    middle((0..RUNS).map(run).collect())
}

pub fn middle(mut times: Vec<Duration>) -> Duration {
    times.sort();

    times[times.len() / 2]
}

pub fn micros(time: Duration) -> f64 {
    time.as_secs_f64() * 1e6
}
