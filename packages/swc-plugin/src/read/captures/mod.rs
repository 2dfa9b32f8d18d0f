pub mod arguments;
pub mod changes;
pub mod collector;
pub mod merge;
pub mod module_definitions;
pub mod paging;
pub mod via;
pub mod walk;
