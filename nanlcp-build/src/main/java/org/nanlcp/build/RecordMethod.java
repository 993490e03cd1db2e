package org.nanlcp.build;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's {@code equals} or {@code hashCode}, as a static method. It gives the JDK's values, so hash tables keep their order. */
final class RecordMethod {
    private static final int HASH_FACTOR = 31;
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final Type record;
    private final List<Handle> fields;
    private final GeneratorAdapter code;

    private RecordMethod(InvokeDynamicInsnNode site, MethodNode method) {
        record = (Type) site.bsmArgs[0];
        // The record and the names of its components come first.
        fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    static boolean serves(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !site.name.equals("toString");
    }

    static MethodNode of(InvokeDynamicInsnNode site) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodNode method = new MethodNode(access, "record$" + site.name, site.desc, null, null);
        RecordMethod writer = new RecordMethod(site, method);
        if (site.name.equals("equals")) {
            writer.writeEquals();
        } else {
            writer.writeHashCode();
        }
        return method;
    }

    private void writeEquals() {
        Label differs = new Label();
        code.loadArg(1);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle field : fields) {
            Type type = load(0, field);
            load(1, field);
            if (!Primitives.has(type)) {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, differs);
            } else {
                code.invokeStatic(
                        Primitives.wrapper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, differs);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        code.visitFrame(
                Opcodes.F_NEW, 2, new Object[] {record.getInternalName(), "java/lang/Object"}, 0, new Object[0]);
        code.push(false);
        code.returnValue();
    }

    private void writeHashCode() {
        code.push(0);
        for (Handle field : fields) {
            code.push(HASH_FACTOR);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            Type type = load(0, field);
            if (!Primitives.has(type)) {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            } else {
                code.invokeStatic(Primitives.wrapper(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private Type load(int argument, Handle field) {
        Type type = Type.getType(field.getDesc());
        code.loadArg(argument);
        code.checkCast(record);
        code.getField(record, field.getName(), type);
        return type;
    }
}
