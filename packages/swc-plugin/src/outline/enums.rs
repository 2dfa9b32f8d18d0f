use std::collections::HashMap;

use super::bindings::constant_value_of;
use super::literals::{lower_number, lower_text, number_text};
use super::namespaces::{Members, member_binding_of, rewrite};
use super::node::{Binding, Kind, Node, Text, keep};
use super::scope::Outline;
use crate::rules::LIMITS;

#[derive(Clone, Copy)]
enum Constant {
    String(Text),
    Number(f64),
}

struct Evaluator<'a> {
    members: &'a Members,
    values: HashMap<(Binding, Text), Constant>,
    hops: usize,
}

impl Evaluator<'_> {
    fn member_value(&self, node: Node) -> Option<Constant> {
        self.values.get(&(member_binding_of(node.child(0), self.members)?, node.key_name()?)).copied()
    }

    fn evaluate(&mut self, node: Node, owner: Option<Binding>) -> Option<Constant> {
        match node.kind() {
            Kind::String => Some(Constant::String(node.text())),
            Kind::Number => node.text().parse().ok().map(Constant::Number),
            Kind::Member => self.member_value(node),
            Kind::Variable => owner.and_then(|owner| self.values.get(&(owner, node.text())).copied()).or_else(|| {
                let value = constant_value_of(node.binding())?;
                self.hops += 1;
                if self.hops <= LIMITS.hops { self.evaluate(value, None) } else { None }
            }),
            Kind::Template | Kind::Unary | Kind::Binary => {
                let operands: Option<Vec<Constant>> =
                    node.children().iter().map(|part| self.evaluate(*part, owner)).collect();
                apply_operator(node, &operands?)
            }
            _ => None,
        }
    }
}

pub fn fold_enums(Outline { enums, references, .. }: &Outline, members: &Members) {
    if enums.is_empty() {
        return;
    }
    let mut evaluator = Evaluator { members, values: HashMap::new(), hops: 0 };
    for declaration in enums {
        let Some(binding) = declaration.child(0).binding() else { continue };
        let mut previous = Some(Constant::Number(-1.0));
        for member in declaration.after_first() {
            evaluator.hops = 0;
            previous = match previous {
                _ if !member.child(1).is(Kind::None) => evaluator.evaluate(member.child(1), Some(binding)),
                Some(Constant::Number(number)) => Some(Constant::Number(number + 1.0)),
                _ => None,
            };
            evaluator.values.extend(previous.map(|value| ((binding, member.child(0).text()), value)));
        }
    }

    for reference in references.iter().rev() {
        let is_object = |node: &Node| {
            member_binding_of(*node, members).is_some()
                && node.parent_of().is(Kind::Member)
                && node.parent_of().child(0) == *node
        };
        let mut reads = reference.lineage().take_while(is_object).map(Node::parent_of);
        match reads.find_map(|member| Some((member, evaluator.member_value(member)?))) {
            Some((member, Constant::String(text))) => rewrite(member, lower_text(text)),
            Some((member, Constant::Number(number))) => {
                let literal = lower_number(number);
                rewrite(
                    member,
                    if literal.is(Kind::Number) && is_key(member) { lower_text(literal.text()) } else { literal },
                )
            }
            None => {}
        }
    }
}

/// JavaScript's `value | 0`.
fn to_int32(value: f64) -> i32 {
    value.trunc().rem_euclid(4_294_967_296.0) as u32 as i32
}

fn is_key(node: Node) -> bool {
    let parent = node.parent_of();
    if parent.is(Kind::Member) {
        return parent.child(1) == node;
    }
    matches!(parent.kind(), Kind::Property | Kind::Method | Kind::Field) && parent.child(0) == node
}

fn apply_operator(node: Node, operands: &[Constant]) -> Option<Constant> {
    let has_string = operands.iter().any(|operand| matches!(operand, Constant::String(_)));
    if node.is(Kind::Template) || (node.is(Kind::Binary) && node.text() == "+" && has_string) {
        let texts = operands.iter().map(|operand| match operand {
            Constant::String(text) => (*text).to_owned(),
            Constant::Number(number) => number_text(*number),
        });
        return Some(Constant::String(keep(texts.collect::<String>())));
    }
    Some(Constant::Number(match *operands {
        [Constant::Number(left), Constant::Number(right)] => {
            let (bits, other) = (to_int32(left), to_int32(right));
            match node.text() {
                "+" => left + right,
                "-" => left - right,
                "*" => left * right,
                "/" => left / right,
                "%" => left % right,
                "**" => left.powf(right),
                "<<" => bits.wrapping_shl(other as u32).into(),
                ">>" => bits.wrapping_shr(other as u32).into(),
                ">>>" => (bits as u32).wrapping_shr(other as u32).into(),
                "&" => (bits & other).into(),
                "|" => (bits | other).into(),
                "^" => (bits ^ other).into(),
                _ => return None,
            }
        }
        [Constant::Number(value)] => match node.text() {
            "+" => value,
            "-" => -value,
            "~" => (!to_int32(value)).into(),
            _ => return None,
        },
        _ => return None,
    }))
}
