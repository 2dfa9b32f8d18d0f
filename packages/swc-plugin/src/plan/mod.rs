pub mod development;
pub mod edits;
pub mod file;
pub mod key;
pub mod names;
pub mod site;
pub mod values;
