//! Finds Chromium, Chrome or Edge, and has it print a page.

use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use crate::base::{Error, Result, limits};

/// The environment variable that names a browser.
const SETTING: &str = "STRUTSET_BROWSER";
const INSTALL: &str =
    "install Chromium, Chrome or Edge, or set STRUTSET_BROWSER to its program file";

/// Where a browser may be: on the path, among the apps of macOS, or in a folder of Windows.
const NAMES: [&str; 8] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "microsoft-edge-stable",
    "msedge",
];
const MAC_APPS: [&str; 3] = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS: [&str; 3] = [
    r"Google\Chrome\Application\chrome.exe",
    r"Chromium\Application\chrome.exe",
    r"Microsoft\Edge\Application\msedge.exe",
];

/// For a browser that shows nothing, asks nothing and stays off the network.
const FLAGS: [&str; 13] = [
    "--headless",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--use-mock-keychain",
    "--password-store=basic",
    "--disable-extensions",
    "--disable-sync",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-pdf-header-footer",
    "--disable-pdf-tagging",
];
/// How often a running browser is looked at.
const POLL: Duration = Duration::from_millis(25);

#[derive(Debug)]
pub(crate) struct Browser {
    program: PathBuf,
}

impl Browser {
    /// The browser that the environment names, or else any that is installed.
    pub fn find() -> Result<Self> {
        let program = match env::var_os(SETTING) {
            Some(name) if !name.is_empty() => named_program(name.into())?,
            _ => installed_program()?,
        };

        Ok(Self { program })
    }

    /// The PDF of a self-contained page.
    pub fn print(&self, html: &str) -> Result<Vec<u8>> {
        let scratch = scratch_folder()?;
        let page = scratch.path().join("page.html");
        let pdf = scratch.path().join("page.pdf");
        let log = scratch.path().join("log");
        let profile = scratch.path().join("profile");

        fs::write(&page, html).map_err(|cause| Error::io("write", &page, &cause))?;
        let log_file = File::create(&log).map_err(|cause| Error::io("write", &log, &cause))?;

        let mut command = Command::new(&self.program);
        command.args(FLAGS);
        command.arg(flag("--user-data-dir=", &profile));
        command.arg(flag("--print-to-pdf=", &pdf));
        if is_root(&page) {
            // Chromium refuses to start its sandbox as root.
            command.arg("--no-sandbox");
        }
        command.arg(&page);

        let child = command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(log_file)
            .spawn()
            .map_err(|cause| Error::io("start", &self.program, &cause).help(INSTALL))?;
        self.wait_for(child)?;

        fs::read(&pdf).map_err(|_| self.printed_nothing(&log))
    }

    fn wait_for(&self, mut child: Child) -> Result<()> {
        let deadline = Instant::now() + Duration::from_secs(limits::BROWSER_SECONDS);

        loop {
            let status = child
                .try_wait()
                .map_err(|cause| Error::io("wait for", &self.program, &cause))?;
            if status.is_some() {
                return Ok(());
            }

            if Instant::now() > deadline {
                if child.kill().is_ok() {
                    let _ = child.wait();
                }
                return Err(self.timed_out());
            }
            std::thread::sleep(POLL);
        }
    }

    fn timed_out(&self) -> Error {
        let program = self.program.display();
        let seconds = limits::BROWSER_SECONDS;

        Error::new(format!("{program} did not finish in {seconds} s"))
            .help(format!("set {SETTING} to another browser"))
    }

    /// Quotes the last line of the browser's log, if it wrote one.
    fn printed_nothing(&self, log: &Path) -> Error {
        let program = self.program.display();
        let logged = fs::read_to_string(log).unwrap_or_default();

        let message = match logged.lines().next_back() {
            Some(line) => format!("{program} printed nothing ({line})"),
            None => format!("{program} printed nothing"),
        };
        Error::new(message).help(INSTALL)
    }
}

fn flag(name: &str, path: &Path) -> OsString {
    let mut flag = OsString::from(name);
    flag.push(path);
    flag
}

fn scratch_folder() -> Result<tempfile::TempDir> {
    // Ubuntu's Chromium is a snap, which cannot see the system's temporary folder.
    let snap_folder = env::home_dir().map(|home| home.join("snap/chromium/common"));
    let parent = match snap_folder {
        Some(folder) if folder.is_dir() => folder,
        _ => env::temp_dir(),
    };

    tempfile::Builder::new()
        .prefix("strutset-")
        .tempdir_in(&parent)
        .map_err(|cause| Error::io("write in", &parent, &cause))
}

/// The program at this path, or with this name.
fn named_program(name: PathBuf) -> Result<PathBuf> {
    if name.is_file() {
        return Ok(name);
    }

    name.to_str().and_then(on_path).ok_or_else(|| {
        let message = format!("{SETTING} names {}, which is not there", name.display());
        Error::new(message).help(INSTALL)
    })
}

fn installed_program() -> Result<PathBuf> {
    if let Some(program) = NAMES.into_iter().find_map(on_path) {
        return Ok(program);
    }

    let found = usual_places().into_iter().find(|path| path.is_file());
    found.ok_or_else(|| Error::new("found no browser to print with").help(INSTALL))
}

fn on_path(name: &str) -> Option<PathBuf> {
    let file = format!("{name}{}", env::consts::EXE_SUFFIX);
    let search_path = env::var_os("PATH")?;

    env::split_paths(&search_path)
        .map(|folder| folder.join(&file))
        .find(|path| path.is_file())
}

/// Where macOS and Windows install browsers without putting them on the path.
fn usual_places() -> Vec<PathBuf> {
    let mut places = Vec::new();

    let mac_roots = [PathBuf::from("/")].into_iter().chain(env::home_dir());
    for root in mac_roots {
        for app in MAC_APPS {
            places.push(root.join(format!("Applications/{app}.app/Contents/MacOS/{app}")));
        }
    }

    for variable in ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"] {
        if let Some(root) = env::var_os(variable) {
            places.extend(WINDOWS_PROGRAMS.map(|program| Path::new(&root).join(program)));
        }
    }

    places
}

/// Judged by the owner of a file that this process has just made.
#[cfg(unix)]
fn is_root(own_file: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    own_file.metadata().is_ok_and(|file| file.uid() == 0)
}

#[cfg(not(unix))]
fn is_root(_: &Path) -> bool {
    false
}
