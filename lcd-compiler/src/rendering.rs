//! How a field's value becomes cells: calls of the runtime's functions, as plain data.
//!
//! A kind of field builds these statements. The macro prints them as Rust and `lcd preview` runs
//! them, and neither knows any kind.

use std::ops::Range;

use proc_macro2::Span;

/// An index into a block's tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TableId(pub usize);

/// Where content that is narrower than its room goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// Against the left edge.
    Left,
    /// In the middle, with an odd spare cell on the right.
    Center,
    /// Against the right edge.
    Right,
}

impl Align {
    pub(crate) fn cells_before(self, spare: usize) -> usize {
        match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        }
    }
}

macro_rules! functions {
    ($($variant:ident = $path:literal,)+) => {
        /// A function of the runtime's `export` module.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Function {
            $(#[doc = concat!("`", $path, "`")] $variant,)+
        }

        impl Function {
            /// Its path within `export`.
            pub fn path(self) -> &'static str {
                match self {
                    $(Self::$variant => $path,)+
                }
            }
        }
    };
}

functions! {
    AlignNumber = "align_number",
    AlignText = "align_text",
    Ascii = "ascii",
    Bar = "bar",
    Big = "big",
    BlankNuls = "blank_nuls",
    Character = "character",
    Characters = "characters",
    Codes = "codes",
    CopyRecord = "Record::copy_to",
    Dashes = "dashes",
    Decimal = "decimal",
    DecimalMark = "decimal_mark",
    FirstOfRecord = "Record::first",
    Float = "float",
    FloatWithUnsignedZero = "float_with_unsigned_zero",
    GroupDigits = "group_digits",
    LanguageByte = "language_byte",
    PadWithZeros = "pad_with_zeros",
    Printed = "printed",
    Quick = "quick",
    QuickDecimal = "quick_decimal",
    Radix = "radix",
    Reorder = "reorder",
    ReorderWithLetters = "reorder_with_letters",
    RowLength = "row_length",
    Scale = "scale",
    ScaleFloat = "scale_float",
    ScaleFloatTo = "scale_float_to",
    ScaleTo = "scale_to",
    Scroll = "scroll",
    ScrollUp = "scroll_up",
    WithLetters = "with_letters",
    Wrap = "wrap",
    WriteText = "write_text",
}

impl Function {
    pub(crate) fn call(self, arguments: impl Into<Vec<Expression>>) -> Expression {
        Expression::Call(self, arguments.into())
    }

    pub(crate) fn run(self, arguments: impl Into<Vec<Expression>>) -> Statement {
        Statement::Run(self.call(arguments))
    }
}

/// A variable. Each of a screen's has a number of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Local(pub usize);

/// A step of a rendering.
#[derive(Clone, Debug)]
pub enum Statement {
    /// Evaluates the expression for what it writes.
    Run(Expression),
    /// Keeps the expression's result.
    Let(Local, Expression),
    /// Makes this many blank cells, apart from the fields' buffer.
    Buffer(Local, usize),
    /// Takes one way or the other.
    IfSome {
        /// A reference to an `Option`, or an `Option` of a reference.
        option: Expression,
        /// Refers to the content in `some`.
        content: Local,
        /// What to do with it.
        some: Vec<Statement>,
        /// What to do without.
        none: Vec<Statement>,
    },
}

/// How the application's value is read from a reference to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    /// It is a number, a `char` or a `&str` already.
    Copy,
    /// Through `Into` the primitive type of this name.
    Into(String),
    /// Through `AsRef<str>`.
    Str,
    /// As a `&dyn Display`.
    Display,
    /// As an iterator over the bytes of a slice or an array.
    Codes,
    /// As the `&str` that a menu's row shows of a slice or an array.
    Element,
    /// As a `&dyn Display` that prints the name which a menu's row shows of a `List`.
    Name,
    /// As the index of a variant of the choice that has this index in the block.
    Variant(usize),
    /// As the index of the arm that matches, in the `choice .. for` that has this index.
    Arm(usize),
}

/// An argument of a function.
#[derive(Clone, Debug)]
pub enum Expression {
    /// The result of a function.
    Call(Function, Vec<Expression>),
    /// What a `Let` or an `IfSome` gave.
    Local(Local),
    /// A shared reference to something.
    Borrow(Box<Expression>),

    /// A reference to the screen's field that has this index.
    Field(usize),
    /// A reference to a field of a choice's variant, if the choice is that variant now.
    VariantField {
        /// A reference to the choice.
        choice: Box<Expression>,
        /// The variant's index.
        variant: usize,
        /// The field's index in the variant.
        field: usize,
    },
    /// The value that an arm of a `choice .. for` binds, if it is that arm which matches now.
    Bound {
        /// A reference to the value.
        value: Box<Expression>,
        /// The index of the arm that matches.
        matched: Local,
        /// The index of the arm that binds it.
        arm: usize,
    },
    /// What the runtime takes of a value.
    Read {
        /// A reference to the value.
        value: Box<Expression>,
        /// How to read it.
        reading: Reading,
        /// Its type as written, where rustc should object if it cannot be read so.
        span: Span,
    },

    /// These bytes of the fields' buffer, to write to.
    Cells(Range<usize>),
    /// The same, where a table has the start and the end for each language.
    LanguageCells(TableId),
    /// The cells of a [`Statement::Buffer`], to write to or to read.
    Buffer(Local),

    /// A whole table.
    Table(TableId),
    /// One of the current language's records in a table.
    Record {
        /// The table.
        table: TableId,
        /// How many records each language has.
        per_language: usize,
        /// Which of them: a byte or an index.
        nth: Box<Expression>,
    },

    /// The screen's run-time letters, to draw with.
    Letters,
    /// How far marquees have moved, as a `u32`.
    Step,
    /// The language's index, as a `u8`.
    Language,

    /// A `u8`.
    Byte(u8),
    /// A `bool`.
    Bool(bool),
    /// A number of the same type as the call's first argument. rustc checks, at the span, that it
    /// fits a `usize` of the real target.
    Integer(i128, Span),
    /// An `f32`.
    F32(f32),
    /// An `f64`.
    F64(f64),
    /// The runtime's `Align`.
    Align(Align),
    /// The runtime's `Radix`.
    Radix {
        /// The bits in a digit.
        bits: u8,
        /// The digit for ten.
        ten: u8,
    },
}

impl Statement {
    /// Visits every expression in it, at any depth.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Expression)) {
        match self {
            Self::Run(expression) | Self::Let(_, expression) => expression.visit(visitor),
            Self::Buffer(..) => {}
            Self::IfSome {
                option, some, none, ..
            } => {
                option.visit(visitor);
                some.iter()
                    .chain(none)
                    .for_each(|inner| inner.visit(visitor));
            }
        }
    }
}

impl Expression {
    /// Visits it and every expression in it.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Self)) {
        visitor(self);
        match self {
            Self::Call(_, arguments) => arguments.iter().for_each(|inner| inner.visit(visitor)),
            Self::Borrow(inner)
            | Self::VariantField { choice: inner, .. }
            | Self::Bound { value: inner, .. }
            | Self::Read { value: inner, .. }
            | Self::Record { nth: inner, .. } => inner.visit(visitor),
            _ => {}
        }
    }

    pub(crate) fn borrowed(self) -> Self {
        Self::Borrow(self.into())
    }
}
