pub mod call;
pub mod context;
pub mod function;
pub mod origin;
pub mod plain_call;
