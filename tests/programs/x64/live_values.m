// More values than there are registers live through a loop, change places in it, and survive a call and a division.
function noisy(n:int):int {
  if (n > 0) { return noisy(n - 1) + 1; }
  return 0;
}

function main() {
  var rounds, i0, i1, i2, i3, i4, i5, i6, i7, i8, i9, i10, i11, i12, i13, i14, i15, i16, i17:int;
  var r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, r16, r17:real;
  input(rounds, i0, r0);
  i1 := i0 * 2 - 1; i2 := i1 * 2 - 2; i3 := i2 * 2 - 3; i4 := i3 * 2 - 4; i5 := i4 * 2 - 5; i6 := i5 * 2 - 6;
  i7 := i6 * 2 - 7; i8 := i7 * 2 - 8; i9 := i8 * 2 - 9; i10 := i9 * 2 - 10; i11 := i10 * 2 - 11;
  i12 := i11 * 2 - 12; i13 := i12 * 2 - 13; i14 := i13 * 2 - 14; i15 := i14 * 2 - 15; i16 := i15 * 2 - 16;
  i17 := i16 * 2 - 17;
  r1 := r0 + i1; r2 := r1 + i2; r3 := r2 + i3; r4 := r3 + i4; r5 := r4 + i5; r6 := r5 + i6; r7 := r6 + i7;
  r8 := r7 + i8; r9 := r8 + i9; r10 := r9 + i10; r11 := r10 + i11; r12 := r11 + i12; r13 := r12 + i13;
  r14 := r13 + i14; r15 := r14 + i15; r16 := r15 + i16; r17 := r16 + i17;
  while (rounds > 0) {
    const first:int := i0;
    const first_real:real := r0;
    i0 := i1; i1 := i2; i2 := i3; i3 := i4; i4 := i5; i5 := i6; i6 := i7; i7 := i8; i8 := i9; i9 := i10;
    i10 := i11; i11 := i12; i12 := i13; i13 := i14; i14 := i15; i15 := i16; i16 := i17; i17 := first + i9 / rounds;
    r0 := r1; r1 := r2; r2 := r3; r3 := r4; r4 := r5; r5 := r6; r6 := r7; r7 := r8; r8 := r9; r9 := r10;
    r10 := r11; r11 := r12; r12 := r13; r13 := r14; r14 := r15; r15 := r16; r16 := r17; r17 := first_real - 0.25;
    if (rounds mod 3 = 0) { i4 := i4 + noisy(rounds); }
    rounds := rounds - 1;
  }
  output(i0, " ", i1, " ", i2, " ", i3, " ", i4, " ", i5, " ", i6, " ", i7, " ", i8, " ", i9, " ", i10, " ",
         i11, " ", i12, " ", i13, " ", i14, " ", i15, " ", i16, " ", i17, "\n");
  output(r0, " ", r1, " ", r2, " ", r3, " ", r4, " ", r5, " ", r6, " ", r7, " ", r8, " ", r9, " ", r10, " ",
         r11, " ", r12, " ", r13, " ", r14, " ", r15, " ", r16, " ", r17, "\n");
}
