pub mod hash;
pub mod structure;
