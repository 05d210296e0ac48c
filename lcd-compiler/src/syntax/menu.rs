//! The `menu` item.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, LitStr, Result};

use super::edit::Edit;
use super::field::Field;
use super::field_type::with_lifetimes;
use super::head::{Attributes, Head};
use super::menu_options::{Options, TimeOut};
use super::open::Open;
use super::row::Row;
use super::screen::Rows;
use super::tokens::{Tokens, is_punctuation, is_word};
use crate::encoding::MENU_MOST_LEVELS;
use crate::errors::Errors;

/// The most levels that a menu has, with its top one.
pub const MAX_MENU_LEVELS: usize = MENU_MOST_LEVELS as usize;

/// `menu Name for Type (field: Type, ..) { "row" as Name if flag => effect, .. }`
#[derive(Clone)]
pub struct Menu {
    /// Its name and attributes.
    pub head: Head,
    /// The type after `for`.
    pub subject: Option<Subject>,
    /// Its fields.
    pub fields: Vec<Field>,
    /// Whether it has no parentheses, or empty ones. Fields that `#[cfg]` leaves out still count.
    pub is_unit: bool,
    pub(crate) options: Options,
    pub(crate) top: Level,
    /// Whether `#[cfg]` left a row out, which may have been the one to use a field.
    pub(crate) lacks_rows: bool,
    /// Whether every field and row could be read.
    pub(crate) complete: bool,
}

/// The application's type that a menu works on.
#[derive(Clone, Debug)]
pub struct Subject {
    /// The type, in which each lifetime is one of its own: `'a`, `'b` and so on.
    pub tokens: TokenStream,
    /// Their names.
    pub lifetimes: Vec<String>,
}

impl Subject {
    /// The type with one lifetime, such as `_`, for all of them.
    pub fn with_lifetime(&self, name: &str) -> TokenStream {
        with_lifetimes(self.tokens.clone(), &mut || name.to_owned())
    }
}

#[derive(Clone, Default)]
pub(crate) struct Level {
    pub(crate) title: Option<Row>,
    pub(crate) rows: Vec<MenuRow>,
}

#[derive(Clone)]
pub(crate) struct MenuRow {
    pub(crate) row: Row,
    pub(crate) is_heading: bool,
    /// What follows `as`.
    pub(crate) name: Option<Ident>,
    pub(crate) condition: Option<Condition>,
    pub(crate) effect: Effect,
    pub(crate) then: Then,
}

/// `if flag` or `if !flag`
#[derive(Clone)]
pub(crate) struct Condition {
    pub(crate) field: Ident,
    /// The value with which the row shows.
    pub(crate) value: bool,
}

/// What `Select` does on a row, and reports.
#[derive(Clone)]
pub(crate) enum Effect {
    Nothing,
    Action(Ident),
    Pick(Ident),
    Edit(Edits),
}

/// `edit a in 0..=9 then b live show { rows }`
#[derive(Clone, Default)]
pub(crate) struct Edits {
    pub(crate) list: Vec<Edit>,
    pub(crate) is_live: bool,
    pub(crate) page: Option<Rows>,
}

/// Where the user is after that.
#[derive(Clone)]
pub(crate) enum Then {
    Stay,
    Back,
    Close,
    Level(Level),
    Show(Rows),
    Open(Open),
}

impl Menu {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let subject = (tokens.eat_word("for")).and_then(|_| errors.keep(subject(&head, tokens)));
        let mut fields = Vec::new();
        let list = tokens.eat_group(Delimiter::Parenthesis);
        let is_unit = list.as_ref().is_none_or(|group| group.stream().is_empty());
        let has_fields =
            list.is_none_or(|list| Field::parse_computable(&list, &mut fields, errors));
        let mut parser = Parser {
            fields: fields.iter().map(|field| field.name.unraw()).collect(),
            ..Parser::default()
        };
        let (top, has_rows) = parser.level(tokens, errors);
        if has_rows && top.rows.is_empty() && !parser.lacks_rows {
            errors.push(head.empty_error("rows such as `\"Start\" => action Start`"));
        }
        for field in &mut fields {
            field.is_edited = parser.edited.contains(&field.name.unraw());
        }
        Self {
            head,
            subject,
            fields,
            is_unit,
            options: parser.options,
            top,
            lacks_rows: parser.lacks_rows,
            complete: has_fields && has_rows,
        }
    }

    /// Its `time_out`, which gives its navigator `tick`.
    pub fn time_out(&self) -> Option<TimeOut> {
        self.options.time_out.as_ref().map(|setting| setting.value)
    }
}

fn subject(head: &Head, tokens: &mut Tokens) -> Result<Subject> {
    let is_fields = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
    let fault =
        tokens.expected("the type of the values after `for`, as in `menu Setup for Config (..)`");
    let written = tokens.until(|tokens| {
        tokens.left() <= 1 || tokens.left() == 2 && tokens.peek().is_some_and(is_fields)
    });
    match &*written {
        [] => return Err(fault),
        [TokenTree::Ident(name)] | [TokenTree::Ident(name), TokenTree::Punct(_), ..]
            if *name == head.name
                && !written.get(1).is_some_and(|next| is_punctuation(next, ':')) =>
        {
            let message = format!(
                "a menu is a type too, so it needs a name of its own; call it `{name}Menu` or the like"
            );
            return Err(Error::new(head.name.span(), message));
        }
        _ => {}
    }
    let (written, mut lifetimes): (TokenStream, Vec<_>) =
        (written.into_iter().collect(), Vec::new());
    let tokens = with_lifetimes(written, &mut || {
        let name = match lifetimes.len() {
            count @ 0..8 => char::from(b'a' + count as u8).to_string(),
            count => format!("a{count}"),
        };
        lifetimes.push(name.clone());
        name
    });
    Ok(Subject { tokens, lifetimes })
}

#[derive(Default)]
struct Parser {
    options: Options,
    lacks_rows: bool,
    /// The numbers of the rows that lead to the level being read.
    path: Vec<usize>,
    /// The names of the menu's fields.
    fields: HashSet<Ident>,
    /// Those that rows edit.
    edited: HashSet<Ident>,
    /// What follows each `as`.
    names: HashSet<Ident>,
}

impl Parser {
    /// Reads rows in braces, and tells whether all was well.
    fn level(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> (Level, bool) {
        let (mut level, mut written, span) = (Level::default(), 0, tokens.span());
        let lacked_rows = std::mem::take(&mut self.lacks_rows);
        let complete = tokens.body("the rows", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            self.lacks_rows |= !wanted;
            if tokens
                .peek_second()
                .is_some_and(|next| is_punctuation(next, ':'))
            {
                return self.option(tokens, wanted.then_some(&mut level), errors);
            }
            written += 1;
            self.path.push(written);
            // A row that is left out takes no name.
            let names = (!wanted).then(|| std::mem::take(&mut self.names));
            let row = self.row(tokens, errors);
            self.names = names.unwrap_or(std::mem::take(&mut self.names));
            self.path.pop();
            level.rows.extend(Some(row?).filter(|_| wanted));
            Ok(())
        });
        let is_fixed = |row: &MenuRow| row.is_heading && row.condition.is_none();
        let is_empty_menu = level.rows.is_empty() && self.path.is_empty();
        if complete && !self.lacks_rows && !is_empty_menu && level.rows.iter().all(is_fixed) {
            let fault = match level.rows.is_empty() {
                true => "this submenu has no rows",
                false => "this level has only headings, which cannot be selected",
            };
            let remedy =
                "add a row such as `\"Back\" => back`, or show the text with `=> show { .. }`";
            errors.add(span, format!("{fault}; {remedy}"));
        }
        self.lacks_rows |= lacked_rows;
        (level, complete)
    }

    /// What catalogues call a row of the level being read, or of its page.
    fn context(&self, last: Option<&str>) -> String {
        let numbers = self.path.iter().map(usize::to_string);
        Vec::from_iter(numbers.chain(last.map(str::to_owned))).join(".")
    }

    /// The `level` is nothing if `#[cfg]` leaves the option out.
    fn option(
        &mut self,
        tokens: &mut Tokens,
        level: Option<&mut Level>,
        errors: &mut Errors,
    ) -> Result<()> {
        let span = tokens.span();
        let repeated = if tokens.eat_word("title").is_some() {
            tokens.eat(':');
            let mut title = Row::parse(tokens, 0)?;
            title.context = self.context(Some("title"));
            level.is_some_and(|level| level.title.replace(title).is_some())
        } else {
            let mut left_out = Options::default();
            let options = if level.is_some() {
                &mut self.options
            } else {
                &mut left_out
            };
            let repeated = options.parse(tokens, errors)?;
            self.lacks_rows |= options
                .home
                .as_ref()
                .is_some_and(|home| home.value.lacks_rows);
            if !self.path.is_empty() {
                let message = "an option holds for the whole menu; move it to the top level";
                return Err(Error::new(span, message));
            }
            repeated
        };
        if repeated {
            return Err(Error::new(span, "this option is given twice; remove one"));
        }
        Ok(())
    }

    fn row(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Result<MenuRow> {
        let span = tokens.span();
        let is_heading = tokens.eat_word("heading").is_some();
        let mut row = Row::parse(tokens, 0)?;
        row.context = self.context(None);
        if row.wrap.take_if(|rows| *rows > 1).is_some() {
            let message =
                "a row of a menu is one row high; remove `wrap`, and write a row for each";
            errors.add(span, message);
        }
        let name = tokens
            .eat_word("as")
            .map(|_| self.name(tokens))
            .transpose()?;
        if let Some(name) = &name {
            (row.context, row.place) = (name.unraw().to_string(), None);
        }
        let condition = tokens
            .eat_word("if")
            .map(|_| condition(tokens))
            .transpose()?;
        let (mut effect, mut then) = (Effect::Nothing, Then::Stay);
        if tokens.is_at('=') && is_heading {
            let message = "the marker skips a heading, so it does nothing; remove `heading`, or `=>` and what follows";
            return Err(Error::new(tokens.span(), message));
        } else if tokens.eat('=') {
            tokens.punctuation('>', "after `=`, as in `\"Start\" => action Start`")?;
            (effect, then) = self.effect(tokens, &row.text, errors)?;
        } else if matches!(tokens.peek(), Some(TokenTree::Group(_))) {
            return Err(tokens.expected("`=>` before a submenu's rows"));
        }
        let misplaced = match tokens.peek() {
            Some(next) if is_word(next, "if") => {
                "`if` comes before `=>`, as in `\"Stop\" if running => action Stop`"
            }
            Some(next) if is_word(next, "as") => {
                "`as` comes just after the text, as in `\"Fan\" as Fan if on => edit fan`"
            }
            _ => {
                return Ok(MenuRow {
                    row,
                    is_heading,
                    name,
                    condition,
                    effect,
                    then,
                });
            }
        };
        Err(Error::new(tokens.span(), misplaced))
    }

    fn name(&mut self, tokens: &mut Tokens) -> Result<Ident> {
        let name = tokens.name("the row's name after `as`, as in `\"Zones\" as Zones`")?;
        if !self.names.insert(name.unraw()) {
            let message = format!("two rows are called `{name}`; rename one");
            return Err(Error::new(name.span(), message));
        }
        Ok(name)
    }

    /// What follows `=>` in the row that has this text.
    fn effect(
        &mut self,
        tokens: &mut Tokens,
        text: &LitStr,
        errors: &mut Errors,
    ) -> Result<(Effect, Then)> {
        let effect = if tokens.eat_word("action").is_some() {
            Effect::Action(action(tokens)?)
        } else if tokens.eat_word("pick").is_some() {
            Effect::Pick(Field::named(
                tokens,
                "the name of a list, as in `pick files`",
            )?)
        } else if tokens.eat_word("edit").is_some() {
            return self.edits(tokens, text, errors);
        } else {
            refuse_other_effect(tokens)?;
            return Ok((Effect::Nothing, self.then(tokens, "`=>`", errors)?));
        };
        match tokens.eat_word("then") {
            Some(_) => Ok((effect, self.then(tokens, "`then`", errors)?)),
            None => Ok((effect, Then::Stay)),
        }
    }

    fn then(&mut self, tokens: &mut Tokens, after: &str, errors: &mut Errors) -> Result<Then> {
        #[derive(Clone, Copy)]
        enum Word {
            Back,
            Close,
            Open,
            Show,
            Effect,
        }
        let span = tokens.span();
        let then = if matches!(tokens.peek(), Some(TokenTree::Group(_))) {
            None
        } else {
            let places = [
                ("back", Word::Back),
                ("close", Word::Close),
                ("open", Word::Open),
                ("show", Word::Show),
            ];
            let effects = ["action", "edit", "pick"].map(|word| (word, Word::Effect));
            Some(tokens.one_of(
                &format!("word after {after}"),
                &[&effects[..], &places].concat(),
            )?)
        };
        if matches!(then, None | Some(Word::Show | Word::Open))
            && self.path.len() == MAX_MENU_LEVELS
        {
            let message = format!(
                "a menu has at most {MAX_MENU_LEVELS} levels, and this is one more; move its rows \
                 up, or to a menu of their own"
            );
            return Err(Error::new(span, message));
        }
        Ok(match then {
            None => Then::Level(self.level(tokens, errors).0),
            Some(Word::Back) => Then::Back,
            Some(Word::Close) => Then::Close,
            Some(Word::Open) => Then::Open(Open::parse(tokens)?),
            Some(Word::Show) => Then::Show(self.page(tokens, errors)),
            Some(Word::Effect) => return Err(Error::new(span, ONE_EVENT)),
        })
    }

    fn page(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Rows {
        let page = Rows::parse_page(tokens, &self.context(None), errors);
        self.lacks_rows |= page.lacks_rows;
        page
    }

    fn edits(
        &mut self,
        tokens: &mut Tokens,
        text: &LitStr,
        errors: &mut Errors,
    ) -> Result<(Effect, Then)> {
        let (mut edits, mut then) = (Edits::default(), Then::Stay);
        edits.list.push(Edit::parse(tokens)?);
        loop {
            if tokens.eat_word("live").is_some() {
                edits.is_live = true;
            } else if let Some(word) = tokens.eat_word("show") {
                if edits.page.replace(self.page(tokens, errors)).is_some() {
                    return Err(Error::new(word.span(), "an edit has one page; remove one"));
                }
            } else if !matches!(then, Then::Stay) || tokens.eat_word("then").is_none() {
                break;
            } else if self.is_next_edit(tokens, text) {
                edits.list.push(Edit::parse(tokens)?);
            } else {
                let span = tokens.span();
                then = self.then(tokens, "`then`", errors)?;
                if !matches!(then, Then::Back | Then::Close) {
                    let message = "only another field, `back` or `close` can follow an edit; give this a row of its own";
                    return Err(Error::new(span, message));
                }
            }
        }
        (self.edited).extend(edits.list.iter().map(|edit| edit.field.unraw()));
        Ok((Effect::Edit(edits), then))
    }

    /// Whether a field follows `then`. One that is called `back` or the like is meant if the row shows
    /// it, or if it has a range.
    fn is_next_edit(&self, tokens: &Tokens, text: &LitStr) -> bool {
        let word = match tokens.peek() {
            Some(TokenTree::Ident(word)) => word,
            Some(TokenTree::Group(_)) => return false,
            _ => return true,
        };
        let is_shown = [":", "|", "}"]
            .iter()
            .any(|end| text.value().contains(&format!("{{{word}{end}")));
        !["action", "back", "close", "edit", "open", "pick", "show"]
            .iter()
            .any(|known| word == known)
            || self.fields.contains(word)
                && (is_shown || tokens.peek_second().is_some_and(|next| is_word(next, "in")))
    }
}

const ONE_EVENT: &str = "a row reports one event, and `then` only says where to go; to choose an edit's \
                         event, name the row, as in `\"Fan\" as Save => edit fan`, and join edits \
                         as in `edit hour in 0..=23 then minute in 0..=59`";

fn action(tokens: &mut Tokens) -> Result<Ident> {
    let name = tokens.name("the name of an event, as in `action Start`")?;
    if let Some(values) = tokens.eat_group(Delimiter::Parenthesis) {
        let message = format!(
            "an action carries no value; give each its own name, as in `action {name}First`, or \
             make the rows with `pick`, which reports an index"
        );
        return Err(Error::new(values.span(), message));
    }
    Ok(name)
}

/// Explains a bare name after `=>`.
fn refuse_other_effect(tokens: &Tokens) -> Result<()> {
    let Some(TokenTree::Ident(word)) = tokens.peek() else {
        return Ok(());
    };
    let is_path = tokens
        .peek_second()
        .is_some_and(|next| is_punctuation(next, ':'));
    let message = if word == "menu" || word == "submenu" || is_path {
        "write `open Name(self)` to enter another menu, or `{ rows }` for a submenu".to_owned()
    } else if word.to_string().starts_with(char::is_uppercase) && word != "Back" && word != "Close"
    {
        format!(
            "write `action {word}` for an event, or `open {word}(self)` to enter the menu of that name"
        )
    } else {
        return Ok(());
    };
    Err(Error::new(
        word.span(),
        format!("a word after `=>` says what the row does; {message}"),
    ))
}

fn condition(tokens: &mut Tokens) -> Result<Condition> {
    const EXPECTED: &str = "a `bool` field or its negation after `if`, as in `if !running`; for \
                            anything else, declare a field such as `ready: bool = self.a && self.b`";
    let value = !tokens.eat('!');
    let field = tokens.ident(EXPECTED)?;
    let is_arrow = tokens.is_at('=')
        && !tokens
            .peek_second()
            .is_some_and(|it| is_punctuation(it, '='));
    let goes_on = matches!(
        tokens.peek(),
        Some(TokenTree::Punct(_) | TokenTree::Group(_))
    );
    if goes_on && !is_arrow && !tokens.is_at(',') {
        return Err(tokens.expected(EXPECTED));
    }
    Ok(Condition { field, value })
}
