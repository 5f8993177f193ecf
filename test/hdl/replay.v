// Gives the core the inputs of a trace, and compares all its outputs at every edge.
module replay;
  parameter IN = 8, OUT = 8, CYCLES = 1;

  reg [IN+OUT+7:0] trace[0:CYCLES-1];
  reg aclk = 0, aresetn, s_valid, m_ready;
  reg [IN-1:0] s_data;
  reg [OUT+2:0] expected;
  wire s_ready, m_valid, m_last;
  wire [OUT-1:0] m_data;
  integer cycle;

  jacobi_svd core (
      .aclk(aclk), .aresetn(aresetn), .s_axis_tdata(s_data), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
      .m_axis_tdata(m_data), .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tlast(m_last)
  );

  initial begin
    $readmemh("trace.hex", trace);
    for (cycle = 0; cycle < CYCLES; cycle = cycle + 1) begin
      {aresetn, s_valid, m_ready, s_data, expected} = trace[cycle];
      #1;
      if ({s_ready, m_valid, m_last, m_data} !== expected) begin
        $display("cycle %0d: %b %h, expected %b %h", cycle, {s_ready, m_valid, m_last}, m_data, expected[OUT+:3], expected[OUT-1:0]);
        $finish;
      end
      aclk = 1;
      #1 aclk = 0;
    end
    $display("equal");
    $finish;
  end
endmodule
