pub mod call;
pub mod clients;
pub mod context;
pub mod function;
pub mod look_through;
pub mod origin;
pub mod plain_call;
