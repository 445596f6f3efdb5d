package gtlc.backend.ir.represented;

import gtlc.frontend.source.Span;
import java.util.List;

/**
 * What lowering found out for the stages after it.
 *
 * @param sites the place of each site, by its number
 * @param siteData the sites, packed for the runtime
 * @param castData the casts that remain, packed for the runtime; empty if no code needs them
 * @param counting whether the casts count what they do
 * @param wrapped the protocols that have wrappers
 */
public record Tables(
    List<Span> sites, String siteData, String castData, boolean counting, List<Protocol> wrapped) {}
