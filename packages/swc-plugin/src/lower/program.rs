use swc_core::ecma::ast::Program;

use super::module::{leading_directives, lower_item};
use super::parts::reached_items;
use super::statement::{directive_count, lower_statements};
use crate::options::Options;
use crate::outline::node::{Kind, Node, make_node};

/// Leaves out what no query reaches.
pub fn lower_program(program: &Program, options: &Options) -> Node {
    let statements = match program {
        Program::Module(module) => {
            let items = reached_items(&module.body[leading_directives(&module.body)..], options);
            items.into_iter().flat_map(|item| lower_item(item, 0)).collect()
        }
        Program::Script(script) => lower_statements(&script.body[directive_count(&script.body)..], 0),
        _ => vec![],
    };
    make_node(Kind::Program, "", statements)
}
