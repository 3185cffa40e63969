//! Reading files within a limit, and replacing them in one step.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use super::decode::decode;
use super::{Error, Result, Source};

/// The content of a file, pipe or device of at most `limit` bytes.
pub(crate) fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let failed = |cause: io::Error| Error::io("read", path, &cause);
    let too_large = || {
        Error::new(format!("{} is larger than the limit of {}", path.display(), size_in_words(limit)))
            .help("check that this is the file you meant; if it is, split it or remove what is not needed")
    };
    let file = File::open(path).map_err(failed)?;
    let stated = file.metadata().map_err(failed)?.len();
    if stated > limit {
        return Err(too_large());
    }
    // Pipes and devices state no length, so the read is bounded as well.
    let mut bytes = Vec::with_capacity(stated as usize);
    file.take(limit.saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(failed)?;
    if bytes.len() as u64 > limit {
        Err(too_large())
    } else {
        Ok(bytes)
    }
}

/// A text file in any of the usual encodings, with `\n` line ends.
pub(crate) fn read_text(path: &Path, limit: u64) -> Result<Source> {
    let text = decode(&read_bytes(path, limit)?).map_err(|error| error.context(path.display()))?;
    Ok(Source::new(path.display().to_string(), text))
}

/// Replaces `path`, whose folder must exist, so that a crash leaves either the old content or the new.
pub(crate) fn write_atomic(path: &Path, content: &[u8]) -> Result<()> {
    let failed = |cause: io::Error| Error::io("write", path, &cause);

    let mut draft = draft_of(path).map_err(failed)?;
    draft.write_all(content).map_err(failed)?;
    draft.as_file().sync_all().map_err(failed)?;
    draft
        .persist(path)
        .map_err(|refusal| failed(refusal.error))?;
    Ok(())
}

fn draft_of(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    // Opened by hand because a temporary file is otherwise readable by its owner only.
    let draft = tempfile::Builder::new()
        .prefix(".strutset-")
        .make_in(folder, |name| File::create_new(name))?;
    if let Some(old) = path.metadata().ok().filter(|old| old.is_file()) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    Ok(draft)
}

/// Makes a folder, with any that lead to it.
pub(crate) fn create_folder(path: &Path) -> Result<()> {
    std::fs::create_dir_all(path).map_err(|cause| Error::io("create", path, &cause))
}

/// As [`write_atomic`], making the file's folder if need be.
pub(crate) fn write_with_folders(path: &Path, content: &[u8]) -> Result<()> {
    path.parent().into_iter().try_for_each(create_folder)?;
    write_atomic(path, content)
}

/// A size limit as people would say it.
pub(crate) fn size_in_words(bytes: u64) -> String {
    match bytes {
        0..0x400 => format!("{bytes} bytes"),
        0x400..0x10_0000 => format!("{} KiB", bytes >> 10),
        _ => format!("{} MiB", bytes >> 20),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_read_up_to_the_limit_and_refused_past_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("five");
        write_atomic(&path, b"12345").unwrap();
        assert_eq!(read_bytes(&path, 5).unwrap(), b"12345");
        assert!(
            read_bytes(&path, 4)
                .unwrap_err()
                .message()
                .contains("limit of 4 bytes")
        );
    }

    #[cfg(unix)]
    #[test]
    fn an_endless_device_is_refused() {
        assert!(
            read_bytes(Path::new("/dev/zero"), 2048)
                .unwrap_err()
                .message()
                .contains("limit of 2 KiB")
        );
    }

    #[test]
    fn replacing_leaves_one_file_with_ordinary_permissions() {
        let folder = tempfile::tempdir().unwrap();
        let (ours, plain) = (folder.path().join("ours"), folder.path().join("plain"));
        std::fs::write(&plain, "").unwrap();
        write_atomic(&ours, b"old").unwrap();
        write_atomic(&ours, b"new").unwrap();
        assert_eq!(std::fs::read(&ours).unwrap(), b"new");
        assert_eq!(
            ours.metadata().unwrap().permissions(),
            plain.metadata().unwrap().permissions()
        );
        assert_eq!(folder.path().read_dir().unwrap().count(), 2);
    }
}
