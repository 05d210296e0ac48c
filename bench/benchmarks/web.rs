//! The size of the browser page, and the time from a key to its new picture.

use std::process::ExitCode;

use anyhow::{Result, bail};
use bench::{Report, Section, Table, command, grouped, output_of, repository};

const MOST_BYTES: u64 = 1_200_000;
const MOST_US: u64 = 50_000;

fn main() -> ExitCode {
    bench::run(&[Section {
        name: "web",
        measure,
    }])
}

fn measure(report: &mut Report) -> Result<Table> {
    let web = repository().join("web");
    output_of(command(web.join("run")).arg("--build"))?;
    let output = output_of(command("node").arg(web.join("tools/measure.js")))?;
    let figures: Vec<u64> = output.lines().map(str::parse).collect::<Result<_, _>>()?;
    let [bytes, median_us, page_us, worker_us] = figures[..] else {
        bail!("measure.js printed {output:?}, and not four numbers");
    };

    if bytes > MOST_BYTES {
        report.miss(format!("the page has {bytes} bytes, over {MOST_BYTES}"));
    }
    // Other programs can delay a key, but hardly change its CPU time. The threads work side by side.
    let cpu_us = page_us.max(worker_us);
    if median_us.min(cpu_us) > MOST_US {
        report.miss(format!(
            "a key takes {median_us} µs, and {cpu_us} of CPU; the target is {MOST_US}"
        ));
    }
    let ms = |us: u64| format!("{} ms", us.div_ceil(1000));
    let mut table = Table::new(["The page", "Measured", "Target"]);
    let sizes = [bytes, MOST_BYTES].map(|bytes| format!("{} B", grouped(bytes)));
    table.row("All its files, gzipped", sizes);
    table.row(
        "From a key to the printer's new picture",
        [median_us, MOST_US].map(ms),
    );
    table.row("CPU time for it, in the page", [ms(page_us), String::new()]);
    table.row(
        "CPU time for it, in the worker",
        [ms(worker_us), String::new()],
    );
    Ok(table)
}
