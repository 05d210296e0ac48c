//! The `screen` item.

use proc_macro2::Delimiter;

use super::field::Field;
use super::head::{Attributes, Head};
use super::row::Row;
use super::tokens::Tokens;
use crate::errors::Errors;

/// `screen Name(field: Type, ..) { "row", .. }`
#[derive(Clone)]
pub struct Screen {
    /// Its name and attributes.
    pub head: Head,
    /// Its fields.
    pub fields: Vec<Field>,
    /// Whether it has no parentheses, or empty ones. Fields that `#[cfg]` leaves out still count.
    pub is_unit: bool,
    /// It is also incomplete if a field could not be read.
    pub(crate) body: Rows,
}

/// The rows of a screen, or of a menu's page.
#[derive(Clone)]
pub(crate) struct Rows {
    pub(crate) rows: Vec<Row>,
    /// Whether `#[cfg]` left a row out, which may have been the one to show a field.
    pub(crate) lacks_rows: bool,
    /// Whether every row could be read.
    pub(crate) complete: bool,
}

impl Screen {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let mut fields = Vec::new();
        let list = tokens.eat_group(Delimiter::Parenthesis);
        let is_unit = list.as_ref().is_none_or(|group| group.stream().is_empty());
        let has_fields = list.is_none_or(|list| Field::parse_list(&list, &mut fields, errors));
        let mut body = Rows::parse(tokens, errors);
        body.complete &= has_fields;
        Self {
            head,
            fields,
            is_unit,
            body,
        }
    }
}

impl Rows {
    fn parse(tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let (mut rows, mut written) = (Vec::new(), 0);
        let complete = tokens.body("the rows", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            written += 1;
            rows.extend(Some(Row::parse(tokens, written)?).filter(|_| wanted));
            Ok(())
        });
        Self {
            lacks_rows: rows.len() < written,
            rows,
            complete,
        }
    }

    /// Catalogues number a page's rows after the `context` of what leads to it.
    pub(super) fn parse_page(tokens: &mut Tokens, context: &str, errors: &mut Errors) -> Self {
        let mut page = Self::parse(tokens, errors);
        for row in &mut page.rows {
            row.context = format!("{context}.{}", row.context);
        }
        page
    }
}
