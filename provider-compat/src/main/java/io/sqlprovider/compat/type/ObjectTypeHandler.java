package io.sqlprovider.compat.type;

/** Leaves the conversion to the driver. */
public class ObjectTypeHandler extends BuiltInTypeHandler<Object> {
    /** A handler to share. */
    public static final ObjectTypeHandler INSTANCE = new ObjectTypeHandler();

    /** Creates the handler. */
    public ObjectTypeHandler() {
        super(ObjectTypeHandler.class);
    }
}
