pub mod hazards;
pub mod likely_names;
pub mod misplaced_under;
pub mod replaced_function;
pub mod too_complex;
pub mod unknown_code;
pub mod unstable;
