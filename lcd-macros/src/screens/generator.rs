//! What all generated items need to know, and how they put bytes in flash.

use lcd_compiler::model::Compiled;
use lcd_compiler::rendering::TableId;
use lcd_compiler::syntax::Block;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub(super) struct Generator<'a> {
    /// The runtime, under whatever name the user has it.
    pub(super) root: &'a TokenStream,
    /// The display's type, unless the block has none.
    pub(super) display: Option<TokenStream>,
    /// If the block has mistakes, a type that passes for any other, to put where one is unknown.
    ///
    /// It is an array whose length is the first error again, which rustc prints only once.
    pub(super) faulty: Option<TokenStream>,
    pub(super) block: &'a Block,
    pub(super) compiled: &'a Compiled,
}

/// What one item of the block becomes.
#[derive(Default)]
pub(super) struct Generated {
    /// What the user can name.
    pub(super) types: TokenStream,
    /// What goes into an unnamed scope, beside the block's tables.
    pub(super) impls: TokenStream,
}

impl Generator<'_> {
    /// The start of an `impl` of a trait that takes the display. Without one, any will do.
    pub(super) fn implement(&self, name: &TokenStream) -> TokenStream {
        let root = self.root;
        match &self.display {
            Some(display) => quote!(impl #root::#name<#display>),
            None => quote!(impl<LcdDisplay: #root::Display> #root::#name<LcdDisplay>),
        }
    }

    /// The array that holds so many bytes of fields, and the slots of any run-time letters.
    pub(super) fn fields_type(&self, bytes: usize, draws_letters: bool) -> TokenStream {
        let (root, pairs) = (self.root, bytes.div_ceil(2));
        let letters = draws_letters.then(|| quote!(+ #root::export::LETTER_BYTES / 2));
        quote!([[::core::primitive::u8; 2]; #pairs #letters])
    }

    /// The pool and the tables.
    pub(super) fn statics(&self) -> TokenStream {
        let Compiled { pool, tables, .. } = self.compiled;
        let pool = (!pool.is_empty()).then(|| in_flash(&pool_name(), pool));
        let tables = tables.iter().enumerate().filter_map(|(index, table)| {
            let (id, name) = (TableId(index), table_name(TableId(index)));
            let canvas = self.compiled.canvas.as_ref();
            let is_the_displays = self.of_display(id).is_some()
                || canvas.is_some_and(|canvas| canvas.stand_ins == Some(id));
            match is_the_displays {
                // Only the block that declares the display has a canvas, and holds those tables.
                true => canvas.map(|_| in_own_section(&name, table)),
                false => Some(in_flash(&name, table)),
            }
        });
        quote!(#pool #(#tables)*)
    }

    /// The field of the display's `TEXT` that has the table, if one has.
    fn of_display(&self, id: TableId) -> Option<TokenStream> {
        let tables = &self.compiled.display_tables;
        self.display.as_ref()?;
        match Some(id) {
            id if id == tables.charmap => Some(quote!(charmap)),
            id if id == tables.bidi_classes => Some(quote!(bidi_classes)),
            id if id == tables.letters => Some(quote!(letters)),
            _ => None,
        }
    }

    fn flash(&self, name: &Ident) -> TokenStream {
        let root = self.root;
        quote!(#root::export::Flash::new(&#name))
    }

    pub(super) fn table(&self, id: TableId) -> TokenStream {
        let (root, display) = (self.root, &self.display);
        match (self.of_display(id), &self.compiled.canvas) {
            (Some(field), None) => quote!(const { <#display as #root::Display>::TEXT.#field }),
            _ => self.flash(&table_name(id)),
        }
    }

    pub(super) fn pool(&self) -> TokenStream {
        self.flash(&pool_name())
    }

    /// An expression for bytes that nothing else uses.
    pub(super) fn own_flash(&self, bytes: &[u8]) -> TokenStream {
        let name = format_ident!("LCD_CODE");
        let (item, flash) = (in_flash(&name, bytes), self.flash(&name));
        quote!({ #item #flash })
    }

    /// The same for a canvas's program, which most programs do not use.
    pub(super) fn canvas_flash(&self, bytes: &[u8]) -> TokenStream {
        let name = format_ident!("LCD_CANVAS");
        let (item, flash) = (in_own_section(&name, bytes), self.flash(&name));
        quote!({ #item #flash })
    }

    /// An expression for a program that refers to this dictionary, or else to the pool.
    pub(super) fn pooled_flash(&self, program: &[u8], dictionary: Option<TableId>) -> TokenStream {
        let pool = dictionary.map_or_else(pool_name, table_name);
        let (root, section) = (self.root, flash_section(SECTION));
        let (length, bytes) = (program.len(), Literal::byte_string(program));
        quote!({
            #section
            static LCD_CODE: #root::export::Pooled<#length> =
                #root::export::Pooled::new(*#bytes, &#pool);
            LCD_CODE.code()
        })
    }
}

/// A place in the user's source, for generated code. rustc reports errors there, but no lints.
pub(super) fn generated_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// A user's path as generated code's own, or rustc would lint it as needlessly qualified.
pub(super) fn as_generated(path: &TokenStream) -> TokenStream {
    let own = |mut token: TokenTree| {
        // Its span is what tells the crate.
        if token.to_string() != "$crate" {
            token.set_span(generated_at(token.span()));
        }
        token
    };
    path.clone().into_iter().map(own).collect()
}

fn pool_name() -> Ident {
    format_ident!("LCD_POOL")
}

fn table_name(TableId(index): TableId) -> Ident {
    format_ident!("LCD_TABLE_{index}")
}

/// On AVR, start-up code copies all other statics to RAM. The linker puts `.progmem.gcc*` before all
/// other data in flash, and so within the 64 KiB that `lpm` reaches.
const SECTION: &str = ".progmem.gcc_lcd";

pub(super) fn flash_section(section: &str) -> TokenStream {
    quote!(#[cfg_attr(target_arch = "avr", unsafe(link_section = #section))])
}

fn in_flash(name: &Ident, bytes: &[u8]) -> TokenStream {
    static_bytes(name, bytes, SECTION)
}

/// Every display has these bytes, and the linker can only drop a section whole.
fn in_own_section(name: &Ident, bytes: &[u8]) -> TokenStream {
    static_bytes(name, bytes, &own_section(name))
}

pub(super) fn own_section(name: &Ident) -> String {
    format!("{SECTION}.{name}")
}

fn static_bytes(name: &Ident, bytes: &[u8], section: &str) -> TokenStream {
    let section = flash_section(section);
    let (length, bytes) = (bytes.len(), Literal::byte_string(bytes));
    quote!(#section static #name: [::core::primitive::u8; #length] = *#bytes;)
}
