//! The thermostat.

#![no_std]
#![no_main]

firmware::thermostat! {}
