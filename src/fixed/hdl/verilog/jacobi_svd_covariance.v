// Takes A row by row, and gives the exact A^H A row by row, with one multiply-accumulate a clock.
module jacobi_svd_covariance #(
    parameter ROWS = 3,
    parameter COLS = 2,
    parameter PARTS = 1,
    parameter WORD = 8,
    parameter SUM = 2 * WORD + 5  // more than 2 WORD
) (
    input  wire                  clock,
    input  wire                  reset,
    input  wire                  take,
    input  wire [PARTS*WORD-1:0] element,
    output reg                   busy = 1'b0,  // from A's last element to the last of the result
    output reg                   valid = 1'b0,
    output wire [ PARTS*SUM-1:0] result
);
  localparam ROW_BITS = ROWS > 1 ? $clog2(ROWS) : 1;
  localparam COLUMN_BITS = COLS > 1 ? $clog2(COLS) : 1;
  localparam LAST_ROW = ROWS - 1, LAST_COLUMN = COLS - 1;

  // A(k, j) is written; later, conj(A(k, i)) A(k, j) is a term of element (i, j).
  reg [ROW_BITS-1:0] k = 0;
  reg [COLUMN_BITS-1:0] i = 0, j = 0;
  wire last_k = k == LAST_ROW[ROW_BITS-1:0];
  wire last_i = i == LAST_COLUMN[COLUMN_BITS-1:0];
  wire last_j = j == LAST_COLUMN[COLUMN_BITS-1:0];
  reg reading = 1'b0;
  reg [1:0] opens, closes = 0;
  reg [2:0] ends = 0;

  always @(posedge clock) begin
    if (take ? last_j : reading) k <= last_k ? 0 : k + 1'b1;
    if (take || (reading && last_k)) j <= last_j ? 0 : j + 1'b1;
    if (reading && last_k && last_j) i <= last_i ? 0 : i + 1'b1;
    if (take && last_k && last_j) {busy, reading} <= 2'b11;
    if (reading && last_k && last_j && last_i) reading <= 1'b0;
    if (ends[2]) busy <= 1'b0;
    opens <= {opens[0], k == 0};
    {valid, closes} <= {closes, reading && last_k};
    ends <= {ends[1:0], reading && last_k && last_j && last_i};
    if (reset) {k, i, j, busy, reading, valid, closes, ends} <= 0;
  end

  reg [PARTS*WORD-1:0] ram[0:(1<<ROW_BITS+COLUMN_BITS)-1];
  reg [PARTS*WORD-1:0] x, y;
  always @(posedge clock) begin
    if (take) ram[{k, j}] <= element;
    if (reading) begin
      x <= ram[{k, i}];
      y <= ram[{k, j}];
    end
  end

  function [SUM-1:0] widen(input [2*WORD-1:0] v);
    widen = {{(SUM - 2 * WORD) {v[2*WORD-1]}}, v};
  endfunction

  genvar n;
  generate
    for (n = 0; n < PARTS; n = n + 1) begin : part
      // The real part is re x re y + im x im y, and the imaginary part re x im y - im x re y.
      reg signed [2*WORD-1:0] of_re, of_im;
      reg [SUM-1:0] sum;
      always @(posedge clock)
        if (busy) begin
          of_re <= $signed(x[0+:WORD]) * $signed(y[n*WORD+:WORD]);
          if (PARTS == 1) of_im <= 0;
          else of_im <= $signed(x[(PARTS-1)*WORD+:WORD]) * $signed(y[(PARTS-1-n)*WORD+:WORD]);
          sum <= (opens[1] ? 0 : sum) + widen(of_re) + (n == 0 ? widen(of_im) : -widen(of_im));
        end
      assign result[n*SUM+:SUM] = sum;
    end
  endgenerate
endmodule
