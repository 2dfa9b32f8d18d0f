pub mod coverage;
pub mod form;
pub mod missing;
pub mod spared;
