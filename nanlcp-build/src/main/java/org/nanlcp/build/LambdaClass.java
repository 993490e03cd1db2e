package org.nanlcp.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class of one lambda or method reference, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
final class LambdaClass {
    /** The static method that takes the captured values, and gives an instance. */
    static final String FACTORY = "of";

    private static final String ONLY = "ONLY";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<Integer, Integer> OPCODES = Map.of(
            Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
            Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
            Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE,
            Opcodes.H_NEWINVOKESPECIAL, Opcodes.INVOKESPECIAL);

    private final ClassNode type = new ClassNode();
    private final Type self;
    private final Type[] captured;
    private final Method constructor;

    private LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        type.visit(Opcodes.V17, access, name, null, OBJECT.getInternalName(), interfaces);
    }

    /** A lambda that is serializable or needs bridges has another bootstrap method, and is left to Java. */
    static boolean serves(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && OPCODES.containsKey(((Handle) site.bsmArgs[1]).getTag());
    }

    static ClassNode of(String name, String nestHost, InvokeDynamicInsnNode site) {
        LambdaClass lambda = new LambdaClass(name, site);
        lambda.type.visitNestHost(nestHost);
        lambda.addConstructor();
        lambda.addFactory(site.desc);
        Method declared = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        lambda.addCall(declared, (Type) site.bsmArgs[2], (Handle) site.bsmArgs[1]);
        return lambda.type;
    }

    private void addConstructor() {
        GeneratorAdapter code = begin(Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int k = 0; k < captured.length; k++) {
            type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(k), captured[k].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(k);
            code.putField(self, field(k), captured[k]);
        }
        code.returnValue();
    }

    /** A lambda that captures nothing has one instance. */
    private void addFactory(String descriptor) {
        GeneratorAdapter code = begin(Opcodes.ACC_STATIC, new Method(FACTORY, descriptor));
        if (captured.length > 0) {
            construct(code);
        } else {
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            type.visitField(access, ONLY, self.getDescriptor(), null, null);
            GeneratorAdapter initialiser = begin(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(initialiser);
            initialiser.putStatic(self, ONLY, self);
            initialiser.returnValue();
            code.getStatic(self, ONLY, self);
        }
        code.returnValue();
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    /** The interface's method, which is declared with erased types, and was used with the actual ones. */
    private void addCall(Method declared, Type actual, Handle target) {
        GeneratorAdapter code = begin(Opcodes.ACC_PUBLIC, declared);
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Type result = Type.getReturnType(target.getDesc());
        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int k = 0; k < captured.length; k++) {
            code.loadThis();
            code.getField(self, field(k), captured[k]);
        }
        for (int k = 0; k < actual.getArgumentCount(); k++) {
            code.loadArg(k);
            convert(code, declared.getArgumentTypes()[k], actual.getArgumentTypes()[k]);
            convert(code, actual.getArgumentTypes()[k], wanted.get(captured.length + k));
        }
        int opcode = Objects.requireNonNull(OPCODES.get(target.getTag()));
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!declared.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, declared.getReturnType());
        }
        code.returnValue();
    }

    /** Widens, boxes, unboxes or casts the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (Primitives.has(to)) {
            Type own = Primitives.has(from) ? from : Primitives.inside(from).orElse(to);
            if (!own.equals(from)) {
                code.unbox(own);
            }
            code.cast(own, to);
        } else if (Primitives.has(from)) {
            code.valueOf(from);
        } else {
            code.checkCast(to);
        }
    }

    private GeneratorAdapter begin(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, type);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
