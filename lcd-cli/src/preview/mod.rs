//! `lcd preview`

mod arguments;
mod interactive;
mod reading;
mod watch;

pub(crate) use arguments::Arguments;

use crate::failure::Result;
use reading::Preview;

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    if arguments.watch {
        return watch::run(arguments);
    }
    if arguments.interactive {
        return interactive::run(arguments);
    }
    Preview::new(arguments).show(arguments)
}
