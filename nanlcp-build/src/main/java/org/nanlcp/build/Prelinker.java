package org.nanlcp.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out what Java would else generate at every start: a class for each lambda, and the {@code equals} and
 * {@code hashCode} of records. A small solve meets some 1,500 of these, and Java 17 cannot keep them linked in a class
 * archive. The code means the same afterwards; a stack trace gains a line for each lambda.
 */
final class Prelinker {
    private static final String CLASS = ".class";

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private Prelinker() {}

    /** Takes the files of a jar by their names, and gives those of the new jar. */
    static Map<String, byte[]> prelink(Map<String, byte[]> files) {
        Prelinker linker = new Prelinker();
        files.forEach((name, bytes) -> {
            if (name.endsWith(CLASS)) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                linker.classes.put(type.name, type);
            }
        });
        List.copyOf(linker.classes.values()).forEach(linker::link);
        Map<String, byte[]> linked = new LinkedHashMap<>(files);
        linker.classes.forEach((name, type) -> {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            linked.put(name + CLASS, writer.toByteArray());
        });
        return linked;
    }

    /** Each call site becomes a static call that takes and leaves the same values, so no stack frame changes. */
    private void link(ClassNode type) {
        List<MethodNode> added = new ArrayList<>();
        int lambdas = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (LambdaClass.serves(site)) {
                    lambdas++;
                    String name = addLambda(type, type.name + "$Lambda" + lambdas, site);
                    method.instructions.set(site, call(name, LambdaClass.FACTORY, site));
                } else if (RecordMethod.serves(site)) {
                    MethodNode written = RecordMethod.of(site);
                    added.add(written);
                    method.instructions.set(site, call(type.name, written.name, site));
                }
            }
        }
        type.methods.addAll(added);
    }

    /** It joins the nest of its owner, whose private methods it calls. */
    private String addLambda(ClassNode owner, String name, InvokeDynamicInsnNode site) {
        ClassNode host =
                Objects.requireNonNull(classes.get(Objects.requireNonNullElse(owner.nestHostClass, owner.name)));
        host.visitNestMember(name);
        if (classes.put(name, LambdaClass.of(name, host.name, site)) != null) {
            throw new IllegalStateException("a class is named " + name + " already");
        }
        return name;
    }

    private static MethodInsnNode call(String owner, String name, InvokeDynamicInsnNode site) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, site.desc);
    }
}
