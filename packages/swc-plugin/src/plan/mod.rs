pub mod ambiguous_names;
pub mod development;
pub mod edits;
pub mod key;
pub mod mocks;
pub mod program;
pub mod site;
pub mod values;
