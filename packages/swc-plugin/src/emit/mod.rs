pub mod code;
pub mod edits;
