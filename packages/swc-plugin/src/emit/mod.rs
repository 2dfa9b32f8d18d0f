pub mod code;
pub mod edits;
pub mod imports;
