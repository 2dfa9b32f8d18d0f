use std::collections::HashSet;

use super::edits::Edits;
use super::mocks::{is_left_behind, mock_refusing};
use crate::outline::node::{BindingKind, Node};
use crate::outline::paths::Path;
use crate::outline::reach::{is_shadowed, may_be_uninitialised, reader_block_of};
use crate::reactive::read::Tracking;
use crate::reactive::write::{
    start_of_shared, write_opened, write_opened_part, write_shared, write_steps, write_tracked,
};
use crate::read::id::hash::id_of;
use crate::source_file::SourceFile;
use crate::term::{
    Capture, CaptureUse, Recipe, Term, TermKind as Kind, captures_in, field_term, group, leaf, quote, term,
};

pub struct Planner<'a> {
    pub file: &'a SourceFile,
    pub edits: Edits,
    pub ambiguous_names: HashSet<String>,
    pub tracking: Option<Tracking>,
}

const INERT_OPERATORS: [&str; 8] = ["!", "typeof", "void", "&&", "||", "??", "===", "!=="];

pub fn thunk(body: Term) -> Term {
    group(Kind::Thunk, vec![body])
}

fn is_nullish(value: &Term) -> bool {
    value.is(Kind::Keyword, "null") || value.is(Kind::Keyword, "undefined")
}

fn converts_operands(Term { kind, text, parts, .. }: &Term) -> bool {
    if !matches!(kind, Kind::Unary | Kind::Binary) {
        return *kind == Kind::Template;
    }
    let is_null_check = (text == "==" || text == "!=") && parts.iter().any(is_nullish);
    let is_negative_literal = text == "-" && matches!(parts[..], [Term { kind: Kind::Number | Kind::Bigint, .. }]);
    !INERT_OPERATORS.contains(&text.as_str()) && !is_null_check && !is_negative_literal
}

fn may_throw(value: &Term) -> bool {
    let is_open_object = value.kind == Kind::Object && value.parts.iter().any(|field| field.field_name().is_none());
    value.kind == Kind::Index || is_open_object || converts_operands(value)
}

fn holds_throwing(value: &Term) -> bool {
    may_throw(value) || value.parts.iter().any(holds_throwing)
}

fn needs_guard(value: &Term) -> bool {
    let is_operator = matches!(value.kind, Kind::Unary | Kind::Binary | Kind::Conditional);
    let mut tested = value.parts.iter().enumerate().filter(|(index, _)| *index == 0 || !passes_on(value, *index));
    may_throw(value) || (is_operator && tested.any(|(_, part)| holds_throwing(part)))
}

fn only_spreads(Term { kind, parts, .. }: &Term) -> bool {
    *kind == Kind::Object && parts.iter().all(|field| field.kind == Kind::Spread || field.field_name().is_some())
}

fn is_plain_template(Term { kind, parts, .. }: &Term) -> bool {
    *kind == Kind::Template && parts.iter().skip(1).step_by(2).all(|part| part.capture.is_some())
}

fn text_and_operands(value: &Term) -> Option<Vec<Term>> {
    let (mut parts, last) = match &value.parts[..] {
        [left, right] if value.is(Kind::Binary, "+") => (text_and_operands(left)?, right),
        _ => (vec![], value),
    };
    let is_turn_of_text = parts.len() % 2 == 0;
    let is_operand = last.capture.as_ref().is_some_and(|capture| capture.usage == CaptureUse::Value);
    if is_operand && is_turn_of_text {
        parts.push(leaf(Kind::Keyword, "null"));
    }
    parts.push(last.clone());
    (is_operand || (last.kind == Kind::String && is_turn_of_text)).then_some(parts)
}

fn shape_of(Term { kind, text, parts, .. }: &Term) -> String {
    match kind {
        Kind::Capture => "_".to_owned(),
        Kind::String => quote(text),
        Kind::Bigint => format!("{text}n"),
        Kind::Number | Kind::Keyword | Kind::Regexp => text.clone(),
        _ => {
            let head = if text.is_empty() { <&str>::from(kind) } else { text };
            parts.iter().fold(format!("({head}"), |shape, part| shape + " " + &shape_of(part)) + ")"
        }
    }
}

pub struct ValueWriter<'a, 'b> {
    pub planner: &'a mut Planner<'b>,
    anchor: Node,
    has_runtime: bool,
}

impl<'a, 'b> ValueWriter<'a, 'b> {
    pub fn new(planner: &'a mut Planner<'b>, anchor: Node) -> Self {
        Self { has_runtime: planner.file.options.runtime, planner, anchor }
    }

    pub fn write_elements(&mut self, values: &[Term]) -> Vec<Term> {
        let has_runtime = self.has_runtime;
        let kept = values.iter().filter(|value| {
            let is_data = |capture: &Capture| {
                capture.usage != CaptureUse::Service
                    || capture.client.as_ref().is_some_and(|client| client.name.is_some())
            };
            has_runtime || !value.parts.is_empty() || value.capture.as_deref().is_none_or(is_data)
        });
        kept.map(|value| match &value.capture {
            Some(capture) if capture.client.is_none() => self.write_alone(capture),
            None if value.kind == Kind::Spread => self.write_spread(value, false),
            _ => self.write(value, true, false),
        })
        .collect()
    }

    pub fn write_test(&mut self, test: &Term) -> Term {
        if !self.has_runtime || !holds_throwing(test) {
            return self.write(test, false, false);
        }
        let bare =
            ValueWriter { has_runtime: false, ..ValueWriter::new(self.planner, self.anchor) }.write(test, false, true);
        self.planner.edits.call("$read", vec![thunk(bare)])
    }

    fn write(&mut self, value: &Term, is_kept: bool, is_guarded: bool) -> Term {
        if let Some(capture) = &value.capture {
            return match &capture.client {
                Some(client) if is_kept => self.write_client(&capture.path, client.name.as_deref(), &value.parts),
                _ => self.write_capture(capture, is_kept, is_guarded),
            };
        }
        if !self.has_runtime || is_guarded || !needs_guard(value) {
            return self.write_parts(value, is_kept, is_guarded);
        }
        if is_plain_template(value) {
            return self.write_text(value);
        }
        let opens_values = self.planner.file.framework.is_some_and(|framework| framework.opens_values);
        let sum = if opens_values { None } else { text_and_operands(value) };
        if let Some(sum) = sum.filter(|sum| sum.iter().any(|part| part.kind == Kind::String)) {
            let args = self.write_operands(&sum);
            return self.planner.edits.call("$concat", args);
        }
        let mut args = vec![thunk(self.write_parts(value, is_kept, !only_spreads(value)))];
        if !only_spreads(value) {
            let inputs = captures_in([value]).into_iter().map(|input| self.write_capture(input, true, false));
            args.push(thunk(group(
                Kind::Array,
                std::iter::once(leaf(Kind::String, &shape_of(value))).chain(inputs).collect(),
            )));
        }
        self.planner.edits.call("$read", args)
    }

    fn write_client(&mut self, Path { root, steps }: &Path, name: Option<&str>, parts: &[Term]) -> Term {
        let given = group(Kind::Array, self.write_elements(parts));
        let named = name.map(|name| leaf(Kind::String, name));
        if !self.has_runtime {
            let marker =
                group(Kind::Object, vec![field_term("$$", leaf(Kind::String, "client")), field_term("value", given)]);
            return match named {
                None => marker,
                Some(named) if parts.is_empty() => named,
                Some(named) => group(Kind::Array, vec![named, marker]),
            };
        }
        let lengths =
            usize::from(root.binding().is_some_and(|binding| binding.kind == BindingKind::This))..=steps.len();
        let objects =
            lengths.map(|length| self.write_path(&Path { root: *root, steps: steps[..length].to_vec() })).collect();
        let marker = self.planner.edits.call("$client", vec![given, thunk(group(Kind::Array, objects))]);
        match named {
            None => group(Kind::Spread, vec![marker]),
            Some(named) => self.planner.edits.call("$clientName", vec![named, marker]),
        }
    }

    fn write_text(&mut self, Term { parts, .. }: &Term) -> Term {
        let mut written = self.write_operands(parts);
        written.pop_if(|last| last.text.is_empty());
        self.planner.edits.call("$text", written)
    }

    fn write_operands(&mut self, parts: &[Term]) -> Vec<Term> {
        let mut written = vec![];
        for part in parts {
            written.push(match part.capture.as_deref() {
                None => part.clone(),
                Some(capture) if capture.label.is_none() => self.write_capture(capture, true, false),
                Some(capture) => {
                    let args = std::iter::once(thunk(self.write_path(&capture.path))).chain(self.fallback_of(capture));
                    self.planner.edits.call("$named", args.collect())
                }
            });
        }
        written
    }

    fn write_parts(&mut self, value: &Term, is_kept: bool, is_guarded: bool) -> Term {
        let written = value.parts.iter().enumerate().map(|(index, part)| {
            if value.kind == Kind::Array && part.kind == Kind::Spread {
                self.write_spread(part, is_guarded)
            } else if is_converted(value, index) {
                self.write_scalar(part, is_guarded)
            } else {
                self.write(part, is_kept && passes_on(value, index), is_guarded)
            }
        });
        let written: Vec<Term> = written.collect();
        let Planner { file, edits, .. } = self.planner;
        let is_opened = is_kept && self.has_runtime;
        let mut open = |code: Term| if is_opened { write_opened_part(code, file, edits) } else { code };
        match value.kind {
            Kind::Spread => term(value.kind, &value.text, written.into_iter().map(open).collect()),
            Kind::Index => open(term(value.kind, &value.text, written)),
            kind => term(kind, &value.text, written),
        }
    }

    fn write_spread(&mut self, Term { parts, .. }: &Term, is_guarded: bool) -> Term {
        let args = parts.iter().map(|part| self.write(part, true, is_guarded)).collect();
        group(Kind::Spread, vec![self.planner.edits.call("$spread", args)])
    }

    fn write_scalar(&mut self, operand: &Term, is_guarded: bool) -> Term {
        let code = self.write(operand, false, is_guarded);
        let is_primitive = matches!(
            operand.kind,
            Kind::String | Kind::Number | Kind::Bigint | Kind::Keyword | Kind::Template | Kind::Unary
        ) || converts_operands(operand);
        if self.has_runtime && !is_primitive { self.planner.edits.call("$scalar", vec![code]) } else { code }
    }

    fn write_alone(&mut self, capture: &Capture) -> Term {
        if !capture.reader.is_empty() {
            let start = self.write_path(&start_of_shared(capture));
            return write_shared(start, capture, self.planner.file, &mut self.planner.edits);
        }
        let code = self.write_capture(capture, true, false);
        if capture.is_secret && self.has_runtime { self.planner.edits.call("$secret", vec![code]) } else { code }
    }

    fn write_capture(&mut self, capture: &Capture, is_kept: bool, is_guarded: bool) -> Term {
        let Capture { path, usage, method, .. } = capture;
        let recipe = capture.recipe.as_ref().filter(|_| self.has_runtime && is_kept);
        let fallback = if self.has_runtime && is_kept && recipe.is_none() { self.fallback_of(capture) } else { None };
        let is_receiver = matches!(usage, CaptureUse::Receiver | CaptureUse::Service);
        let may_be_unset = may_be_uninitialised(path.root, self.anchor) || is_left_behind(path.root, self.anchor);
        let is_unsure = !is_guarded && (!path.steps.is_empty() || may_be_unset);
        let mut code = self.write_path(path);
        if self.has_runtime && is_kept {
            code = write_opened(
                code,
                capture,
                self.planner.tracking.is_some(),
                self.planner.file,
                &mut self.planner.edits,
            );
        }
        if self.has_runtime && (fallback.is_some() || is_receiver || is_unsure) {
            let mut args = vec![thunk(code)];
            args.extend(
                (is_receiver && (!method.is_empty() || fallback.is_some())).then(|| leaf(Kind::String, method)),
            );
            args.extend(fallback);
            code = self.planner.edits.call(if is_receiver { "$receiver" } else { "$read" }, args);
        }
        if let Some(Recipe { shape, inputs }) = recipe {
            let inputs = self.write_inputs(inputs.iter().chain(&capture.inputs));
            code =
                self.planner.edits.call("$made", [code, leaf(Kind::String, shape)].into_iter().chain(inputs).collect());
        }
        match usage {
            CaptureUse::Truth => term(Kind::Unary, "!", vec![term(Kind::Unary, "!", vec![code])]),
            CaptureUse::Falsy => term(Kind::Binary, "&&", vec![code, leaf(Kind::Keyword, "true")]),
            _ => code,
        }
    }

    fn fallback_of(&mut self, Capture { label, inputs, .. }: &Capture) -> Option<Term> {
        if let Some(label) = label {
            let needs_id = label.is_private || self.planner.ambiguous_names.contains(&label.name);
            let name = if needs_id {
                format!("{}#{}", label.name, id_of(&label.structure, self.planner.file))
            } else {
                label.name.clone()
            };
            return Some(leaf(Kind::String, &name));
        }
        self.write_inputs(inputs.iter())
    }

    fn write_inputs<'c>(&mut self, inputs: impl Iterator<Item = &'c Capture>) -> Option<Term> {
        let anchor = self.anchor;
        let readable = inputs.filter(|input| {
            !is_shadowed(input.path.root, anchor) || reader_block_of(input.path.root, anchor).is_some()
        });
        let written: Vec<Term> = readable.map(|input| self.write_alone(input)).collect();
        (!written.is_empty()).then(|| thunk(group(Kind::Array, written)))
    }

    pub fn write_path(&mut self, path @ Path { root, steps }: &Path) -> Term {
        let variable = Term { node: Some(*root), ..leaf(Kind::Variable, root.text()) };
        let barrier = mock_refusing(*root, self.anchor).or(is_shadowed(*root, self.anchor).then_some(self.anchor));
        let start = match barrier.and_then(|barrier| reader_block_of(*root, barrier)) {
            Some(block) => self.planner.edits.read_through(block, variable),
            None => variable,
        };
        let Planner { file, edits, tracking, .. } = self.planner;
        let code = write_steps(start, steps, file, edits);
        write_tracked(code, path, self.anchor, tracking.as_ref(), file, edits)
    }
}

fn is_converted(value: &Term, index: usize) -> bool {
    match value.kind {
        Kind::Index => index == 1,
        Kind::Field => index == 0,
        Kind::Binary if value.text == "in" => index == 0,
        _ => value.text != "instanceof" && converts_operands(value),
    }
}

fn passes_on(Term { kind, text, .. }: &Term, index: usize) -> bool {
    match kind {
        Kind::Conditional => index > 0,
        Kind::Binary => matches!(text.as_str(), "&&" | "||" | "??"),
        _ => !matches!(kind, Kind::Unary | Kind::Index | Kind::Spread),
    }
}
