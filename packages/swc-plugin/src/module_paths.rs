use crate::rules::NAMES;

fn is_drive(segment: &str) -> bool {
    matches!(segment.as_bytes(), [letter, b':'] if letter.is_ascii_alphabetic())
}

fn segments_of(path: &str, base: &[String]) -> Vec<String> {
    let mut segments = if path.starts_with(['\\', '/']) { vec![] } else { base.to_vec() };
    for segment in path.split(['\\', '/']) {
        if is_drive(segment) {
            segments = vec![segment.to_ascii_lowercase()];
        } else if segment == ".." && segments.last().is_some_and(|last| last != "..") {
            segments.pop();
        } else if !segment.is_empty() && segment != "." {
            segments.push(segment.to_owned());
        }
    }
    segments
}

pub fn relative_path(filename: &str, root: &str, cwd: &str) -> String {
    if filename.is_empty() {
        return String::new();
    }
    let base = segments_of(cwd, &[]);
    let (file, from) = (segments_of(filename, &base), segments_of(root, &base));
    let is_windows = file.first().is_some_and(|first| is_drive(first)) || filename.starts_with(r"\\");
    let spelling = |segment: &String| if is_windows { segment.to_lowercase() } else { segment.clone() };
    let shared = from.iter().zip(&file).take_while(|(a, b)| spelling(a) == spelling(b)).count();
    let ups = from[shared..].iter().map(|_| "..");
    ups.chain(file[shared..].iter().map(String::as_str)).collect::<Vec<_>>().join("/")
}

pub fn without_query(path: &str) -> &str {
    let before = path.split('?').next().unwrap_or_default();
    if before.rfind('.').is_some_and(|dot| NAMES.source_extensions.has(&before[dot..])) { before } else { path }
}

pub fn is_part_of_file(specifier: &str, path: &str) -> bool {
    let Some((target, _)) = specifier.split_once('?') else { return false };
    let own = segments_of(without_query(path), &[]).join("/");
    if !target.starts_with('.') {
        let is_absolute = target.split_once(['\\', '/']).is_some_and(|(first, _)| first.is_empty() || is_drive(first));
        let whole = format!("/{}", segments_of(target, &[]).join("/"));
        return is_absolute && whole.ends_with(&format!("/{}", own.trim_start_matches("../")));
    }
    let resolved = segments_of(&format!("{own}/../{target}"), &[]).join("/");
    resolved == own || own.rsplit_once('.').is_some_and(|(stem, _)| stem == resolved)
}

pub fn module_of_file(path: &str) -> String {
    let mut segments: Vec<&str> = path.split('/').collect();
    let last = segments.pop().unwrap_or_default();
    let dot = last.rfind('.').filter(|dot| *dot > 0 && NAMES.source_extensions.has(&last[*dot..]));
    let stem = dot.map_or(last, |dot| &last[..dot]);
    if stem != "index" || segments.is_empty() {
        segments.push(stem);
    }
    segments.join("/")
}

pub fn module_of_import(specifier: &str, path: &str) -> String {
    if !specifier.starts_with('.') {
        return module_of_file(specifier);
    }
    let or_index = |path: &str| if path.is_empty() { "index".to_owned() } else { path.to_owned() };
    module_of_file(&or_index(&segments_of(&format!("{}/../{specifier}", or_index(path)), &[]).join("/")))
}

pub fn module_name(module: &str) -> &str {
    module.rsplit('/').next().unwrap_or_default()
}
