package dev.voxelyard.content.exchange;

/** A file that cannot be read or written. The message is for its user: whole sentences that name the cause. */
public final class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;

    public ExchangeException(Fault fault, String message) {
        super(message, null, false, false);
        this.fault = fault;
    }

    /** Takes a finding without its full stop, to follow a colon: "it has no palette". */
    public static ExchangeException damaged(String finding) {
        return new ExchangeException(Fault.DAMAGED, "The file is damaged: " + finding + ".");
    }

    public Fault fault() {
        return fault;
    }

    /** For the faults that a setting governs, the message is one sentence without its full stop. */
    public enum Fault {
        /** Of a format or version that is not read. */
        UNSUPPORTED,
        DAMAGED,
        /** It cannot give what was asked for, such as a frame, or its mapping table is faulty. */
        UNFIT,
        /** It reaches above or below the world. */
        OUTSIDE,
        /** Past a bound that no setting moves. */
        TOO_COMPLEX,
        TOO_MANY_CELLS,
        TOO_MANY_COLUMNS,
        TOO_MANY_FACES
    }
}
