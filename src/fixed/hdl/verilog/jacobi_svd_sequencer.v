// The schedule, which does not depend on the data. It is a sequence of passes. A pass counts through `outer` and `inner`,
// names an element for each lane in each clock, and then rests until the next pass may use its results.
//
// The store holds the M x N working matrix from row 0, U from row M and V from row 2 M. Until the SIGN pass U is the
// transpose of L, the product of the rotations from the left.
module jacobi_svd_sequencer #(
    parameter M = 2,  // at least N
    parameter N = 2,
    parameter [0:0] WIDE = 1'b0,  // the working matrix is the adjoint of the input
    parameter [0:0] COMPLEX = 1'b0,
    parameter [0:0] PARALLEL = 1'b0,
    parameter LANES = 1,
    parameter SWEEPS = 1,
    parameter CORDIC_CLOCKS = 20,
    parameter BITS = $clog2(2 * M + N),  // of a row
    parameter COLUMN_BITS = 1,
    parameter ADDRESS = BITS + COLUMN_BITS
) (
    input  wire                     clock,
    input  wire                     reset,
    input  wire                     arrived,     // an element of the input
    input  wire                     advance,     // low while the output is stalled
    input  wire                     delivered,   // the last element of the output
    input  wire [  COLUMN_BITS-1:0] sorted,      // the column that has place `inner`
    output reg  [         BITS-1:0] outer = 0,
    output reg  [         BITS-1:0] inner = 0,
    output wire                     is_last,     // of the pass
    // What happens to the elements of this clock.
    output wire [        LANES-1:0] read,
    output wire [LANES*ADDRESS-1:0] address,
    output wire [      2*LANES-1:0] clear,       // {im, re}
    output wire                     loading,
    output wire                     initializing,
    output wire                     is_one,
    output wire                     fetching,
    output wire                     rotating,
    output wire                     from_right,
    output wire                     ranking,
    output wire                     signing,
    output wire                     replaying,
    output wire                     sending,
    output wire                     is_value,
    output wire                     is_final,    // the pass sends V
    // The rotation in hand.
    output wire                     phase,
    output wire [              1:0] pivot,
    output wire                     two_sided,
    output wire                     keep,        // it is one of the QR factorization, and complete
    output wire                     drop         // it has been replayed
);
  localparam [3:0]
      LOAD = 0,
      IDENTITY = 1,  // U and V start
      FETCH = 2,     // each lane in turn reads its 2 x 2 block; CORDIC runs in the rest that follows
      ROWS = 3,      // rotates rows of the working matrix,
      LEFT = 4,      // and U with them
      COLUMNS = 5,   // rotates columns of the working matrix,
      RIGHT = 6,     // and V with them
      RANK = 7,      // sorts the diagonal
      SIGN = 8,      // conjugates U, and gives it the signs of the diagonal
      REPLAY = 9,    // undoes a rotation of the QR factorization on U
      SEND_S = 10, SEND_U = 11, SEND_V = 12, FLUSH = 13;
  // Rotations, in the order in which a complex pair takes them. REAL_QP makes element (q, p) real.
  localparam [2:0] REAL_PP = 0, REAL_QP = 1, ANNIHILATE = 2, REAL_PQ = 3, REAL_QQ = 4, DIAGONALIZE = 5;
  localparam [2:0] FIRST_OF_PAIR = COMPLEX ? REAL_PP : DIAGONALIZE;
  localparam [2:0] FIRST_OF_ROW = COMPLEX ? REAL_QP : ANNIHILATE;
  localparam [1:0] TRIANGULARIZE = 0, SWEEP = 1, DIAGONAL_PHASES = 2;

  // An element can be read again DRAIN + 1 clocks after it was read for a rotation.
  localparam DRAIN = 5;
  localparam SHORT_DRAIN = N < DRAIN ? DRAIN - N : 0;
  localparam SOLVE = 2 * CORDIC_CLOCKS + 3;
  localparam REST_BITS = $clog2(SOLVE + 1);
  localparam SWEEP_BITS = $clog2(SWEEPS + 1);
  localparam SEAT_COUNT = N - 1 + N % 2;
  localparam [BITS-1:0] ONE = 1, U_ROW = M[BITS-1:0], V_ROW = U_ROW + U_ROW, SEATS = SEAT_COUNT[BITS-1:0];
  localparam [BITS-1:0] LAST_M = U_ROW - ONE, LAST_N = N[BITS-1:0] - ONE, LAST_LANE = LANES[BITS-1:0] - ONE;
  localparam [BITS-1:0] FIRST_BELOW = COMPLEX ? 0 : 1;  // a complex QR also visits the diagonal

  reg [3:0] pass = LOAD;
  reg [REST_BITS-1:0] rest = 0;
  reg [1:0] stage;
  reg [2:0] rotation;
  reg [SWEEP_BITS-1:0] sweep;
  reg [BITS-1:0] p, q;  // in a parallel sweep, p counts the steps

  assign phase = COMPLEX && rotation != ANNIHILATE && rotation != DIAGONALIZE;
  assign pivot = rotation < ANNIHILATE ? rotation[1:0] : rotation[1:0] - 1'b1;
  assign two_sided = rotation == DIAGONALIZE;

  reg [BITS-1:0] last_outer, last_inner;
  reg [REST_BITS-1:0] pause;
  always @* begin
    last_outer = LAST_N;
    last_inner = phase ? 0 : ONE;
    pause = DRAIN;
    case (pass)
      LOAD: {last_outer, last_inner} = WIDE ? {LAST_N, LAST_M} : {LAST_M, LAST_N};
      IDENTITY: {last_outer, last_inner} = {U_ROW + LAST_N, LAST_N};
      FETCH: {last_outer, last_inner} = {LAST_LANE, ONE + ONE + ONE};
      RANK: last_inner = LAST_N + ONE;
      SIGN: last_inner = LAST_N;
      SEND_S: {last_outer, last_inner} = {{BITS{1'b0}}, LAST_N};
      SEND_U: {last_outer, last_inner} = {WIDE ? LAST_N : LAST_M, LAST_N};
      SEND_V: {last_outer, last_inner} = {WIDE ? LAST_M : LAST_N, LAST_N};
      default: ;
    endcase
    case (pass)
      FETCH: pause = SOLVE[REST_BITS-1:0];
      ROWS: if (stage != TRIANGULARIZE) pause = 0;
      LEFT, RIGHT: pause = SHORT_DRAIN[REST_BITS-1:0];
      RANK, SIGN, REPLAY: ;
      default: pause = 0;
    endcase
  end

  wire counting = rest == 0 && pass != FLUSH;
  wire step = counting && (pass == LOAD ? arrived : advance);
  assign is_last = outer == last_outer && inner == last_inner;
  wire finished = pass == FLUSH ? delivered : rest == 1 || (step && is_last && pause == 0);

  task begin_rotation(input [2:0] kind, input [BITS-1:0] new_p, input [BITS-1:0] new_q);
    {pass, rotation, p, q} <= {FETCH, kind, new_p, new_q};
  endtask

  task end_sweeps;
    begin
      stage <= DIAGONAL_PHASES;
      if (COMPLEX) begin_rotation(REAL_PP, 0, 0);
      else pass <= RANK;
    end
  endtask

  task begin_sweeps;
    if (N == 1) end_sweeps;
    else begin
      stage <= SWEEP;
      sweep <= 1;
      begin_rotation(FIRST_OF_PAIR, 0, ONE);
    end
  endtask

  task next_rotation;
    case (stage)
      TRIANGULARIZE:
        if (phase && q != p) begin_rotation(ANNIHILATE, p, q);
        else if (q != LAST_M) begin_rotation(FIRST_OF_ROW, p, q + ONE);
        else if (p != LAST_N) begin_rotation(FIRST_OF_ROW, p + ONE, p + ONE + FIRST_BELOW);
        else begin_sweeps;
      SWEEP:
        if (!two_sided) begin_rotation(rotation + 1'b1, p, q);
        else if (!PARALLEL && q != LAST_N) begin_rotation(FIRST_OF_PAIR, p, q + ONE);
        else if (p + ONE != (PARALLEL ? SEATS : LAST_N)) begin_rotation(FIRST_OF_PAIR, p + ONE, p + ONE + ONE);
        else if (sweep != SWEEPS[SWEEP_BITS-1:0]) begin
          sweep <= sweep + 1'b1;
          begin_rotation(FIRST_OF_PAIR, 0, ONE);
        end else end_sweeps;
      default:
        if (p != LAST_N) begin_rotation(REAL_PP, p + ONE, p + ONE);
        else pass <= RANK;
    endcase
  endtask

  // The rotations of the QR factorization, backwards.
  task next_replay;
    if (COMPLEX && !phase) rotation <= REAL_QP;
    else if (q != p + FIRST_BELOW) {rotation, q} <= {q == p + ONE ? REAL_QP : ANNIHILATE, q - ONE};
    else if (p != 0) {rotation, p, q} <= {ANNIHILATE, p - ONE, LAST_M};
    else pass <= SEND_S;
  endtask

  always @(posedge clock) begin
    if (step) begin
      inner <= inner == last_inner ? 0 : inner + ONE;
      if (inner == last_inner) outer <= is_last ? 0 : outer + ONE;
      if (is_last) rest <= pause;
    end else if (rest != 0) rest <= rest - 1'b1;

    if (finished)
      case (pass)
        IDENTITY:
          if (M == N) begin_sweeps;
          else begin
            stage <= TRIANGULARIZE;
            begin_rotation(FIRST_OF_ROW, 0, FIRST_BELOW);
          end
        FETCH: pass <= rotation == REAL_PQ ? COLUMNS : ROWS;
        ROWS: if (stage == TRIANGULARIZE) next_rotation; else pass <= LEFT;
        LEFT: if (two_sided) pass <= COLUMNS; else next_rotation;
        RIGHT: next_rotation;
        SIGN: {pass, rotation, p, q} <= {M == N ? SEND_S : REPLAY, ANNIHILATE, LAST_N, LAST_M};
        REPLAY: next_replay;
        FLUSH: pass <= LOAD;
        default: pass <= pass + 1'b1;
      endcase

    if (reset) begin
      pass <= LOAD;
      {outer, inner, rest} <= 0;
    end
  end

  assign loading = pass == LOAD;
  assign initializing = pass == IDENTITY;
  assign is_one = outer == inner || outer == U_ROW + inner;
  assign fetching = counting && pass == FETCH;
  assign rotating = counting && ((pass >= ROWS && pass <= RIGHT) || signing || replaying);
  assign from_right = pass == COLUMNS || pass == RIGHT;
  assign ranking = counting && pass == RANK;
  assign signing = pass == SIGN;
  assign replaying = M > N && pass == REPLAY;
  assign sending = counting && pass >= SEND_S;
  assign is_value = pass == SEND_S;
  assign is_final = pass == SEND_V;
  assign keep = finished && pass == ROWS && stage == TRIANGULARIZE;
  assign drop = finished && replaying;

  wire [BITS-1:0] sorted_row = {{(BITS - COLUMN_BITS) {1'b0}}, sorted};
  wire [BITS-1:0] ranked = inner == 0 ? outer : inner - ONE;
  wire in_sweep = stage == SWEEP && pass >= FETCH && pass <= RIGHT;

  genvar k;
  generate
    for (k = 0; k < LANES; k = k + 1) begin : lane
      // Round-robin: in step p, the lines at the same distance on either side of p meet. Line p meets the last, if N is even.
      localparam OFFSET = k + N % 2;
      localparam [BITS-1:0] DISTANCE = OFFSET[BITS-1:0];
      wire [BITS-1:0] sum = p + DISTANCE, difference = p + SEATS - DISTANCE;
      wire [BITS-1:0] ahead = OFFSET == 0 ? LAST_N : sum < SEATS ? sum : sum - SEATS;
      wire [BITS-1:0] behind = difference < SEATS ? difference : difference - SEATS;
      wire in_round = PARALLEL && (k > 0 || in_sweep);
      wire [BITS-1:0] own_p = !in_round ? p : ahead < behind ? ahead : behind;
      wire [BITS-1:0] own_q = !in_round ? q : ahead < behind ? behind : ahead;
      wire [BITS-1:0] line = (phase ? rotation != REAL_PP : inner[0]) ? own_q : own_p;

      reg [BITS-1:0] row, column;
      always @*
        case (pass)
          FETCH: {row, column} = {inner[0] ? own_q : own_p, inner[1] ? own_q : own_p};
          ROWS: {row, column} = {line, outer};
          LEFT: {row, column} = {U_ROW + outer, line};
          COLUMNS: {row, column} = {outer, line};
          RIGHT: {row, column} = {V_ROW + outer, line};
          LOAD: {row, column} = WIDE ? {inner, outer} : {outer, inner};
          RANK: {row, column} = {ranked, ranked};
          REPLAY: {row, column} = {U_ROW + line, outer};
          SEND_S: {row, column} = {sorted_row, sorted_row};
          SEND_U, SEND_V: {row, column} = {(is_final == WIDE ? U_ROW : V_ROW) + outer, sorted_row};
          default: {row, column} = {U_ROW + outer, inner};
        endcase
      wire unused_column = &column;
      assign address[k*ADDRESS+:ADDRESS] = {row, column[COLUMN_BITS-1:0]};
      assign read[k] = (k == 0 || in_sweep) && (fetching ? outer == k : rotating || ranking || (sending && advance));

      // What a rotation is meant to make zero is set to zero.
      wire is_working = pass == ROWS || pass == COLUMNS;
      wire at_p = outer == own_p, at_q = outer == own_q;
      assign clear[2*k+1] = is_working && phase && (rotation == REAL_QQ ? at_q : at_p);
      assign clear[2*k] = is_working && !phase && (from_right ? (inner[0] ? at_p : at_q) : !two_sided && inner[0] && at_p);
    end
  endgenerate
endmodule
