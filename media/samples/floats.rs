// Hover a float to see what is stored, and an integer to see the float in its bits.
fn main() {
    let tenth = 0.1f32;
    let tiny: f64 = 5e-324;
    let too_precise: f32 = 16_777_217.0;

    let pi = f32::from_bits(0x4049_0FDB);

    // Not a float, and not octal.
    let integer = 0x1f32;
    let seventeen = 017;

    println!("{tenth} {tiny} {too_precise} {pi} {integer} {seventeen} {}", '💛');
}
