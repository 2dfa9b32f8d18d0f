pub mod flow;
pub mod runtime_calls;
pub mod sites;
pub mod targets;
