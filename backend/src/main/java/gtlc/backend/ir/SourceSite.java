package gtlc.backend.ir;

import gtlc.frontend.source.Span;

/** A place where compiled code can fail, with the two types that blame shows if it is a cast. */
public record SourceSite(Span span, String from, String to) {}
