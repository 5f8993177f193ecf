// Divides a signed number by 2^SHIFT, rounds it, and fits it into OUT bits. OUT is at most IN - SHIFT + 1.
module jacobi_svd_cast #(
    parameter IN = 16,
    parameter SHIFT = 4,
    parameter OUT = 8,
    parameter ROUNDING = 0,  // 0 nearest with ties up, 1 floor, 2 convergent, 3 towards zero
    parameter OVERFLOW = 0   // 0 wrap, 1 saturate, 2 saturate to a range that is closed under negation
) (
    input  wire [ IN-1:0] x,
    output reg  [OUT-1:0] y
);
  localparam TOP = IN - SHIFT;
  localparam [OUT-1:0] MOST = {1'b0, {(OUT - 1) {1'b1}}};
  localparam [OUT-1:0] LEAST = OVERFLOW == 2 ? -MOST : ~MOST;

  reg [SHIFT+2:0] low;  // the last bit that stays, those that go, and two zeros
  reg up;
  reg [TOP:0] rounded;

  always @* begin
    low = {x[SHIFT:0], 2'b00};
    case (ROUNDING)
      0: up = low[SHIFT+1];
      1: up = 1'b0;
      2: up = low[SHIFT+1] && (low[SHIFT+2] || |low[SHIFT:0]);
      default: up = x[IN-1] && |low[SHIFT+1:0];
    endcase
    rounded = {x[IN-1], x[IN-1:SHIFT]} + {{TOP{1'b0}}, up};
    y = rounded[OUT-1:0];
    if (OVERFLOW != 0 && (y == ~MOST || (|rounded[TOP:OUT-1] && !(&rounded[TOP:OUT-1]))))
      y = rounded[TOP] ? LEAST : MOST;
  end
endmodule
