// The SVD A = U S V^H in fixed point, by two-sided Jacobi rotations with CORDIC.
//
// s_axis takes A row by row. m_axis gives S, then U, then V, each row by row, with tlast on V's last element. A word is
// sign-extended to whole bytes, and an imaginary part lies above its real part. The reset is synchronous.
//
// An element that the sequencer names in one clock is in the RAM's register after 1 clock and in `element` after 2. If it
// is rotated, it is written back after 5. The suffix of a control signal is its delay.
module jacobi_svd (aclk, aresetn, s_axis_tdata, s_axis_tvalid, s_axis_tready, m_axis_tdata, m_axis_tvalid, m_axis_tready, m_axis_tlast);
  // These depend on each other: generate the core again to change one.
  localparam ROWS = 2;
  localparam COLS = 2;
  localparam WORD = 4;  // of A
  localparam [0:0] COMPLEX = 0;
  localparam [0:0] COVARIANCE = 0;  // decomposes A^H A
  localparam [0:0] PARALLEL = 0;
  localparam SWEEPS = 1;
  localparam ROUNDING = 0;  // 0 nearest, 1 floor, 2 convergent, 3 zero
  localparam OVERFLOW = 1;  // 0 wrap, 1 saturate
  localparam GUARD_BITS = 0;
  localparam WIDTH = 7;  // of the working matrices
  localparam LANES = 1;  // rotation units
  localparam STEPS = 1;  // of CORDIC
  localparam UNROLL = 1;  // steps in one clock
  localparam QR_ROTATIONS = 0;
  localparam RESULT = COVARIANCE ? 2 * WORD : WORD;  // the word of S, U and V
  localparam PRECISION = RESULT + GUARD_BITS;  // fraction bits of cosines and sines
  // With PRECISION + 10 fraction bits: pi, the inverse of CORDIC's gain, and atan(2^-i) from the last i to 0.
  localparam [PRECISION+13:0] PI = 18'hc910;
  localparam [PRECISION+13:0] SHRINK = 18'h2d41;
  localparam [STEPS*(PRECISION+14)-1:0] ATAN = 18'h3244;

  localparam PARTS = COMPLEX ? 2 : 1;
  localparam IN_SLOT = (WORD + 7) / 8 * 8, OUT_SLOT = (RESULT + 7) / 8 * 8;
  localparam [0:0] WIDE = !COVARIANCE && ROWS < COLS;
  localparam M = COVARIANCE || WIDE ? COLS : ROWS, N = WIDE ? ROWS : COLS;
  localparam BITS = $clog2(2 * M + N), COLUMN_BITS = N > 1 ? $clog2(N) : 1, ADDRESS = BITS + COLUMN_BITS;
  localparam ELEMENT = PARTS * WIDTH, ROTATION = 2 * PRECISION + 4;

  input wire aclk;
  input wire aresetn;
  input wire [PARTS*IN_SLOT-1:0] s_axis_tdata;
  input wire s_axis_tvalid;
  output wire s_axis_tready;
  output reg [PARTS*OUT_SLOT-1:0] m_axis_tdata = 0;
  output reg m_axis_tvalid = 1'b0;
  input wire m_axis_tready;
  output reg m_axis_tlast = 1'b0;

  wire reset = !aresetn;
  wire advance = !m_axis_tvalid || m_axis_tready;
  genvar k;

  // ---- Control

  wire arrived, is_last, loading, initializing, is_one, fetching, rotating, from_right, ranking, signing, replaying;
  wire sending, is_value, is_final, phase, two_sided, keep, drop;
  wire [1:0] pivot;
  wire [BITS-1:0] outer, inner;
  wire [COLUMN_BITS-1:0] sorted;
  wire [N-1:0] negative;
  wire [LANES-1:0] read, write;
  wire [2*LANES-1:0] clear;
  wire [LANES*ADDRESS-1:0] address, write_address;
  wire [LANES*ELEMENT-1:0] read_data, write_data;

  jacobi_svd_sequencer #(
      .M(M), .N(N), .WIDE(WIDE), .COMPLEX(COMPLEX), .PARALLEL(PARALLEL), .LANES(LANES), .SWEEPS(SWEEPS),
      .CORDIC_CLOCKS((STEPS + UNROLL - 1) / UNROLL), .COLUMN_BITS(COLUMN_BITS)
  ) sequencer (
      .clock(aclk), .reset(reset), .arrived(arrived), .advance(advance), .delivered(m_axis_tlast && m_axis_tready),
      .sorted(sorted), .outer(outer), .inner(inner), .is_last(is_last), .read(read), .address(address), .clear(clear),
      .loading(loading), .initializing(initializing), .is_one(is_one), .fetching(fetching), .rotating(rotating),
      .from_right(from_right), .ranking(ranking), .signing(signing), .replaying(replaying), .sending(sending),
      .is_value(is_value), .is_final(is_final), .phase(phase), .pivot(pivot), .two_sided(two_sided), .keep(keep), .drop(drop)
  );

  jacobi_svd_store #(.LANES(LANES), .ROWS(2 * M + N), .COLUMN_BITS(COLUMN_BITS), .WORD(ELEMENT)) store (
      .clock(aclk), .read(read), .read_address(address), .read_data(read_data),
      .write(write), .write_address(write_address), .write_data(write_data)
  );

  reg [COLUMN_BITS-1:0] outer_1, outer_2;
  reg [COLUMN_BITS:0] inner_1, inner_2;
  reg [4:0] kind_1;
  reg phase_2, from_right_2, ranking_2, signing_2, replaying_2;
  reg [3:1] fetched;
  wire unused_bits = &{outer, inner, s_axis_tdata, clear};
  always @(posedge aclk) begin
    {outer_2, outer_1} <= {outer_1, outer[COLUMN_BITS-1:0]};
    {inner_2, inner_1} <= {inner_1, inner[COLUMN_BITS:0]};
    kind_1 <= {phase, from_right, ranking, signing, replaying};
    {phase_2, from_right_2, ranking_2, signing_2, replaying_2} <= kind_1;
    fetched <= reset ? 3'b000 : {fetched[2:1], fetching && is_last};
  end

  // ---- Input

  localparam INTEGER = WIDTH - GUARD_BITS;
  wire [PARTS*WORD-1:0] offered;
  wire [PARTS*INTEGER-1:0] incoming;
  wire [ELEMENT-1:0] scaled;

  generate
    for (k = 0; k < PARTS; k = k + 1) begin : input_part
      wire [INTEGER-1:0] value = incoming[k*INTEGER+:INTEGER];
      assign offered[k*WORD+:WORD] = s_axis_tdata[k*IN_SLOT+:WORD];
      assign scaled[k*WIDTH+:WIDTH] = {WIDE && k == 1 ? -value : value, {GUARD_BITS{1'b0}}};
    end
    if (COVARIANCE) begin : by_covariance
      wire busy;
      assign s_axis_tready = loading && !busy;
      jacobi_svd_covariance #(.ROWS(ROWS), .COLS(COLS), .PARTS(PARTS), .WORD(WORD), .SUM(INTEGER)) covariance (
          .clock(aclk), .reset(reset), .take(s_axis_tvalid && s_axis_tready), .element(offered),
          .busy(busy), .valid(arrived), .result(incoming)
      );
    end else begin : direct
      assign s_axis_tready = loading;
      assign arrived = s_axis_tvalid;
      for (k = 0; k < PARTS; k = k + 1) begin : part
        assign incoming[k*INTEGER+:INTEGER] = {{(INTEGER - WORD) {offered[(k+1)*WORD-1]}}, offered[k*WORD+:WORD]};
      end
    end
  endgenerate

  // The input and the identity take the write port of lane 0.
  reg fill;
  reg [ADDRESS-1:0] fill_address;
  reg [ELEMENT-1:0] fill_data;
  always @(posedge aclk) begin
    fill <= loading ? arrived : initializing;
    if (loading || initializing) begin
      fill_address <= address[ADDRESS-1:0];
      fill_data <= loading ? scaled : {{(ELEMENT - PRECISION - 1) {1'b0}}, is_one, {PRECISION{1'b0}}};
    end
  end

  // ---- Rotation units

  wire [ROTATION-1:0] replayed;

  generate
    for (k = 0; k < LANES; k = k + 1) begin : lane
      wire [ELEMENT-1:0] following = read_data[k*ELEMENT+:ELEMENT];
      wire [ELEMENT-1:0] result;
      wire [ROTATION-1:0] left, right;
      reg [ELEMENT-1:0] element;
      reg [2:1] is_corner;
      reg [5:1] is_rotated;
      reg [PARTS-1:0] clear_1, clear_2;
      reg [5*ADDRESS-1:0] addresses;

      always @(posedge aclk) begin
        if (advance) element <= following;
        is_corner <= {is_corner[1], read[k] && fetching};
        is_rotated <= reset ? 5'b00000 : {is_rotated[4:1], read[k] && rotating};
        {clear_2, clear_1} <= {clear_1, clear[2*k+:PARTS]};
        addresses <= {addresses[4*ADDRESS-1:0], address[k*ADDRESS+:ADDRESS]};
      end

      jacobi_svd_angles #(
          .WIDTH(WIDTH), .PRECISION(PRECISION), .STEPS(STEPS), .UNROLL(UNROLL), .ROUNDING(ROUNDING),
          .PI(PI), .SHRINK(SHRINK), .ATAN(ATAN)
      ) angles (
          .clock(aclk), .reset(reset), .take(is_corner[2]), .corner(inner_2[1:0]),
          .re(element[0+:WIDTH]), .im(element[ELEMENT-WIDTH+:WIDTH]), .phase(phase), .pivot(pivot), .two_sided(two_sided),
          .start(fetched[3]), .left(left), .right(right)
      );

      jacobi_svd_rotator #(.WIDTH(WIDTH), .PRECISION(PRECISION), .PARTS(PARTS), .ROUNDING(ROUNDING)) rotator (
          .clock(aclk), .valid(is_rotated[2]), .element(element), .following(following),
          .rotation(k == 0 && replaying_2 ? replayed : from_right_2 ? right : left),
          .is_y(inner_2[0]), .phase(phase_2), .inverse(k == 0 && replaying_2), .conjugate(k == 0 && signing_2),
          .negate(negative[inner_2[COLUMN_BITS-1:0]]), .clear(clear_2), .result(result)
      );

      wire is_filling = k == 0 && fill;
      assign write[k] = is_filling || is_rotated[5];
      assign write_address[k*ADDRESS+:ADDRESS] = is_filling ? fill_address : addresses[4*ADDRESS+:ADDRESS];
      assign write_data[k*ELEMENT+:ELEMENT] = is_filling ? fill_data : result;
    end

    // The rotations of the QR factorization wait on a stack, until U takes their inverses.
    if (QR_ROTATIONS > 0) begin : kept
      localparam DEPTH_BITS = $clog2(QR_ROTATIONS + 1);
      reg [ROTATION-1:0] stack[0:QR_ROTATIONS];
      reg [ROTATION-1:0] top;
      reg [DEPTH_BITS-1:0] depth;
      wire [DEPTH_BITS-1:0] above = depth + 1'b1;
      always @(posedge aclk) begin
        if (keep) stack[above] <= lane[0].left;
        if (replaying) top <= stack[depth];
        depth <= loading ? 0 : keep ? above : drop ? depth - 1'b1 : depth;
      end
      assign replayed = top;
    end else begin : square
      wire unused_stack = keep || drop;
      assign replayed = 0;
    end
  endgenerate

  // ---- Output

  wire [ELEMENT-1:0] outgoing = lane[0].element;
  wire [WIDTH-1:0] magnitude = outgoing[WIDTH-1] ? -outgoing[WIDTH-1:0] : outgoing[WIDTH-1:0];

  jacobi_svd_sorter #(.N(N), .BITS(COLUMN_BITS), .WIDTH(WIDTH)) sorter (
      .clock(aclk), .take(ranking_2), .index(outer_2), .shown(inner_2), .magnitude(magnitude), .sign(outgoing[WIDTH-1]),
      .place(inner[COLUMN_BITS-1:0]), .at_place(sorted), .negative(negative)
  );

  reg [2:1] is_sent = 0, is_end = 0, is_of_s;
  wire [PARTS*OUT_SLOT-1:0] beat;
  wire [RESULT-1:0] singular_value;

  jacobi_svd_cast #(.IN(WIDTH), .SHIFT(GUARD_BITS), .OUT(RESULT), .ROUNDING(ROUNDING), .OVERFLOW(OVERFLOW))
      cast_value (.x(magnitude), .y(singular_value));

  generate
    for (k = 0; k < PARTS; k = k + 1) begin : output_part
      wire [RESULT-1:0] of_vector;
      jacobi_svd_cast #(.IN(WIDTH), .SHIFT(GUARD_BITS + 2), .OUT(RESULT), .ROUNDING(ROUNDING), .OVERFLOW(OVERFLOW))
          cast_vector (.x(outgoing[k*WIDTH+:WIDTH]), .y(of_vector));
      wire [RESULT-1:0] word = !is_of_s[2] ? of_vector : k == 0 ? singular_value : 0;
      assign beat[k*OUT_SLOT+:OUT_SLOT] = {{(OUT_SLOT - RESULT + 1) {word[RESULT-1]}}, word[RESULT-2:0]};
    end
  endgenerate

  always @(posedge aclk) begin
    if (advance) begin
      {m_axis_tvalid, is_sent} <= {is_sent, sending};
      {m_axis_tlast, is_end} <= {is_end, is_final && is_last};
      is_of_s <= {is_of_s[1], is_value};
      m_axis_tdata <= is_sent[2] ? beat : 0;
    end
    if (reset) {m_axis_tvalid, m_axis_tlast, m_axis_tdata, is_sent, is_end} <= 0;
  end
endmodule
