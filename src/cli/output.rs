//! Writes the output. A file is written whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::failure::{Failure, reason};

/// Writes the bytes to the file at `path`, or to `out` if there is no path or it is `-`.
pub(super) fn deliver(
    path: Option<&Path>,
    bytes: &[u8],
    out: &mut impl Write,
) -> Result<(), Failure> {
    match path.filter(|path| *path != Path::new("-")) {
        None => Ok(out.write_all(bytes)?),
        Some(path) => write_file(path, bytes),
    }
}

/// Makes a folder, unless it is there.
pub(super) fn prepare(folder: &Path) -> Result<(), Failure> {
    fs::create_dir_all(folder).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => not_written(folder, &io::ErrorKind::NotADirectory.into()),
        _ => not_written(folder, &error),
    })
}

pub(super) fn write_file(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    replace(path, bytes).map_err(|error| not_written(path, &error))
}

fn not_written(path: &Path, error: &io::Error) -> Failure {
    let (path, reason) = (path.display(), reason(error));
    Failure::Input(format!("cannot write {path}: {reason}. Check the path and its folder."))
}

/// Writes a temporary file beside `path` and then renames it, so that nobody ever sees half a file.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A rename would put a plain file in the place of a device, a pipe or a link.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    // The file is created as any new file is, since a usual temporary file would be private to its
    // owner.
    let create = |path: &Path| fs::File::create_new(path);
    let mut file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(old) = old {
        if old.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    Ok(())
}

pub(super) fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}
