package gtlc.backend.abi;

/** A field or a method of some class. */
public record Member(String owner, String name, String descriptor) {}
