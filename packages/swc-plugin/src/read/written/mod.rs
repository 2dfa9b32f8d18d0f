pub mod coverage;
pub mod derived;
pub mod form;
pub mod missing;
pub mod set_state;
pub mod spared;
