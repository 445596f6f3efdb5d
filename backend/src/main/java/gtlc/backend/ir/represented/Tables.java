package gtlc.backend.ir.represented;

import gtlc.backend.ir.SourceSite;
import java.util.List;

/**
 * What lowering found out for the stages after it.
 *
 * @param sites the place of each site, by its number
 * @param siteData the sites, packed for the runtime
 * @param castData the casts that remain, packed for the runtime; empty if no code needs them
 * @param counting whether the casts count what they do
 * @param wrapped the protocols that have wrappers
 * @param mergesCasts whether a wrapper takes the place of the last one, or else goes around it
 * @param tightens whether a cast can tighten a cell
 */
public record Tables(
    List<SourceSite> sites,
    String siteData,
    String castData,
    boolean counting,
    List<Protocol> wrapped,
    boolean mergesCasts,
    boolean tightens) {}
