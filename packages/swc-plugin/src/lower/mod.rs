pub mod class;
pub mod expression;
pub mod jsx;
pub mod module;
pub mod pattern;
pub mod restore;
pub mod statement;
