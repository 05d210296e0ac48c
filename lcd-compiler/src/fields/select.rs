//! Chooses the kind for a field's type and format.

use std::rc::Rc;

use super::bar::Bar;
use super::big::Big;
use super::kind::{Choice, Kind};
use super::label::Label;
use super::number::Number;
use super::request::Request;
use super::text::Text;
use super::value::ValueKind;
use crate::syntax::template::Widget;

/// The kind for a number or for run-time text.
pub(crate) fn select(request: &Request<'_>) -> Result<Box<dyn Kind>, String> {
    if !matches!(request.value, ValueKind::Integer(_) | ValueKind::Float(_)) {
        let text = Text::new(request)?;
        refuse_number_format(request)?;
        return Ok(Box::new(text));
    }
    request.width()?;
    Ok(match &request.spec.widget {
        None => Box::new(Number::new(request)?),
        Some(Widget::Big(size)) => Box::new(Big::new(request, *size)?),
        Some(Widget::Bar(bar)) => Box::new(Bar::new(request, bar)?),
        Some(Widget::Scroll) => {
            let name = request.name;
            return Err(format!(
                "`scroll` moves text, but `{name}` is a number; remove it"
            ));
        }
    })
}

/// The kind for a value that is shown by a choice's labels.
pub(crate) fn labels(request: &Request<'_>, choice: Rc<Choice>) -> Result<Box<dyn Kind>, String> {
    if request.spec.widget.is_some() {
        request.width()?;
    }
    refuse_number_format(request)?;
    Ok(Box::new(Label::new(request, choice)?))
}

fn refuse_number_format(Request { name, spec, .. }: &Request<'_>) -> Result<(), String> {
    if spec.is_numeric() || (spec.widget.is_some() && !spec.scrolls()) {
        return Err(format!(
            "that format is for numbers, but `{name}` is text; \
             write only a width, as in `{{{name}:8}}` or `{{{name}:>8}}`"
        ));
    }
    Ok(())
}
