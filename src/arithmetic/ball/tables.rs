//! Made by `tables/ball.rs`.

use super::constant::Constant;
use super::limbs::Limbs;

include!(concat!(env!("OUT_DIR"), "/ball.rs"));
