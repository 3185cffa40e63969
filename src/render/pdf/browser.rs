//! Finds Chromium, Chrome or Edge, and has it print a page.

use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use crate::base::{Error, Result, limits};

const SETTING: &str = "STRUTSET_BROWSER";
const INSTALL: &str =
    "install Chromium, Chrome or Edge, or set STRUTSET_BROWSER to its program file";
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
const POLL: Duration = Duration::from_millis(25);

#[derive(Debug)]
pub(crate) struct Browser {
    program: PathBuf,
}

impl Browser {
    pub fn find() -> Result<Self> {
        let (program, lack) = match env::var_os(SETTING)
            .filter(|name| !name.is_empty())
            .map(PathBuf::from)
        {
            Some(named) => (
                Some(named.clone())
                    .filter(|path| path.is_file())
                    .or_else(|| on_path(&named)),
                format!("{SETTING} names {}, which is not there", named.display()),
            ),
            None => (
                NAMES
                    .iter()
                    .find_map(|name| on_path(Path::new(name)))
                    .or_else(in_usual_place),
                "found no browser to print with".to_owned(),
            ),
        };
        program
            .map(|program| Self { program })
            .ok_or_else(|| Error::new(lack).help(INSTALL))
    }

    /// The PDF of a self-contained page.
    pub fn print(&self, html: &str) -> Result<Vec<u8>> {
        let scratch = self.scratch()?;
        let [page, pdf, log, profile] =
            ["page.html", "page.pdf", "log", "profile"].map(|name| scratch.path().join(name));
        fs::write(&page, html).map_err(|cause| Error::io("write", &page, &cause))?;
        let mut command = Command::new(&self.program);
        command
            .args(FLAGS)
            .arg(flag("--user-data-dir=", &profile))
            .arg(flag("--print-to-pdf=", &pdf));
        // Chromium refuses to start its sandbox as root.
        command
            .args(is_root(&page).then_some("--no-sandbox"))
            .arg(&page);
        let errors = File::create(&log).map_err(|cause| Error::io("write", &log, &cause))?;
        let started = command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(errors)
            .spawn();
        self.wait_for(
            started.map_err(|cause| Error::io("start", &self.program, &cause).help(INSTALL))?,
        )?;
        fs::read(&pdf).map_err(|_| {
            let said = fs::read_to_string(&log).unwrap_or_default();
            let last = said
                .lines()
                .next_back()
                .map(|line| format!(" ({line})"))
                .unwrap_or_default();
            Error::new(format!("{} printed nothing{last}", self.program.display())).help(INSTALL)
        })
    }

    fn scratch(&self) -> Result<tempfile::TempDir> {
        // Ubuntu's Chromium is a snap, which cannot see the system's temporary folder.
        let snap = env::home_dir()
            .map(|home| home.join("snap/chromium/common"))
            .filter(|folder| folder.is_dir());
        let parent = snap.unwrap_or_else(env::temp_dir);
        let made = tempfile::Builder::new()
            .prefix("strutset-")
            .tempdir_in(&parent);
        made.map_err(|cause| Error::io("write in", &parent, &cause))
    }

    fn wait_for(&self, mut child: Child) -> Result<()> {
        let deadline = Instant::now() + Duration::from_secs(limits::BROWSER_SECONDS);
        while child
            .try_wait()
            .map_err(|cause| Error::io("wait for", &self.program, &cause))?
            .is_none()
        {
            if Instant::now() > deadline {
                let _ = child.kill().and_then(|()| child.wait());
                let message = format!(
                    "{} did not finish in {} s",
                    self.program.display(),
                    limits::BROWSER_SECONDS
                );
                return Err(Error::new(message).help(format!("set {SETTING} to another browser")));
            }
            std::thread::sleep(POLL);
        }
        Ok(())
    }
}

fn flag(name: &str, path: &Path) -> OsString {
    OsString::from_iter([name.as_ref(), path.as_os_str()])
}

fn on_path(name: &Path) -> Option<PathBuf> {
    let file = flag("", name).into_string().ok()? + env::consts::EXE_SUFFIX;
    env::split_paths(&env::var_os("PATH")?)
        .map(|folder| folder.join(&file))
        .find(|path| path.is_file())
}

fn in_usual_place() -> Option<PathBuf> {
    let mac = [Some(PathBuf::from("/")), env::home_dir()]
        .into_iter()
        .flatten();
    let mac = mac.flat_map(|root| {
        MAC_APPS.map(|app| root.join(format!("Applications/{app}.app/Contents/MacOS/{app}")))
    });
    let windows = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"]
        .into_iter()
        .filter_map(env::var_os);
    let windows =
        windows.flat_map(|root| WINDOWS_PROGRAMS.map(|program| Path::new(&root).join(program)));
    mac.chain(windows).find(|path| path.is_file())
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
