package org.ldam.cuda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns PTX into C++, instruction by instruction, so that the test driver can run the very file that we ship. It knows
 * the instructions that sweeps.ptx has, and refuses any other. Its helpers are in test/cuda/ptx.h.
 */
final class PtxToCpp {
    private static final Pattern ENTRY = Pattern.compile("(?s)\\.entry (\\w+)\\((.*?)\\).*?\\n\\{(.*?)\\n}");
    private static final Pattern PARAMETER = Pattern.compile("\\.(?:b8 (\\w+)\\[(\\d+)]|u32 (\\w+))");
    private static final Pattern REGISTERS = Pattern.compile("\\.reg \\.\\w+\\s+%(\\w+)(?:<(\\d+)>)?;");
    private static final Pattern INSTRUCTION = Pattern.compile("(?:@(!?)%(\\w+) )?([a-z][\\w.]*)\\s*(.*);");
    private static final Map<String, String> OPERATORS = Map.of("add", "+", "sub", "-", "mul", "*", "div", "/",
            "rem", "%", "and", "&", "or", "|", "xor", "^");
    private static final Map<String, String> COMPARISONS = Map.of("eq", "==", "ne", "!=", "lt", "<", "le", "<=",
            "gt", ">", "ge", ">=");

    private final String opcode;
    private final List<String> parts;
    private final String type;
    private final List<String> operands;

    private PtxToCpp(String opcode, String operandText) {
        this.opcode = opcode;
        parts = List.of(opcode.split("\\."));
        type = parts.get(parts.size() - 1);
        operands = Arrays.stream(operandText.replaceAll("0d(\\p{XDigit}{16})", "0x$1").replaceAll("[%{}\\[\\]$]", "")
                .replace("ntid", "blockDim").replace("tid", "threadIdx").replace("ctaid", "blockIdx")
                .replace("sharedWorkspace", "0").split("[,|]")).map(String::strip).toList();
    }

    static String translate(String ptx) {
        StringBuilder code = new StringBuilder("#include \"ptx.h\"\n");
        StringBuilder finder = new StringBuilder("Kernel findKernel(const std::string& name) {\n");
        for (Matcher entry = ENTRY.matcher(ptx); entry.find();) {
            code.append("static void " + entry.group(1) + "(const Parameters& parameters) {\n");
            List<String> sizes = new ArrayList<>();
            for (Matcher parameter = PARAMETER.matcher(entry.group(2)); parameter.find();) {
                boolean struct = parameter.group(1) != null;
                code.append("u64 " + parameter.group(struct ? 1 : 3) + " = (u64) parameters[" + sizes.size()
                        + "].data();\n");
                sizes.add(struct ? parameter.group(2) : "4");
            }
            entry.group(3).lines().forEach(line -> code.append(statement(line.replaceAll("//.*", "").strip()) + "\n"));
            code.append("}\n");
            finder.append(String.format("if (name == \"%1$s\") return bound<%1$s, %2$s>;%n", entry.group(1),
                    String.join(", ", sizes)));
        }
        return code + finder.toString() + "return nullptr;\n}\n";
    }

    private static String statement(String line) {
        if (line.isEmpty() || line.startsWith(".pragma")) {
            return "";
        }
        if (line.equals("{") || line.equals("}") || line.endsWith(":")) {
            return line.replace("$", "").replace(":", ":;");
        }
        Matcher registers = REGISTERS.matcher(line);
        if (registers.matches()) {
            StringBuilder names = new StringBuilder("u64 " + registers.group(1));
            for (int r = 0; registers.group(2) != null && r < Integer.parseInt(registers.group(2)); r++) {
                names.append(", ").append(registers.group(1)).append(r);
            }
            return names + ";";
        }
        Matcher instruction = INSTRUCTION.matcher(line);
        if (!instruction.matches()) {
            throw new IllegalArgumentException("Unknown line of PTX: " + line);
        }
        return (instruction.group(2) == null ? "" : "if (" + instruction.group(1) + instruction.group(2) + ") ") + "{ "
                + new PtxToCpp(instruction.group(3), instruction.group(4)).effect() + "; }";
    }

    private String effect() {
        return switch (parts.get(0)) {
            case "ret" -> "return";
            case "bra" -> "goto " + operands.get(0);
            case "bar" -> opcode.equals("bar.warp.sync") ? "exchange(" + operands.get(0) + ", 0)" : "blockBarrier()";
            case "ld", "st" -> access();
            case "atom" -> known("atom\\.\\w+\\.add\\.u32", "u32* at = (u32*) aligned(" + address(1) + ", 4); "
                    + "u32 old = *at; *at += " + read(2) + "; " + operands.get(0) + " = old");
            case "shfl" -> known("shfl.sync.idx.b32", operands.get(0) + " = shuffle("
                    + String.join(", ", operands.subList(2, 6)) + "); " + operands.get(1) + " = 1");
            case "mov" -> operands.size() == 2 ? operands.get(0) + " = " + operands.get(1)
                    : known("mov.b64", operands.get(0) + " = u32(" + operands.get(2) + "); " + operands.get(1) + " = "
                            + operands.get(2) + " >> 32");
            default -> operands.get(0) + " = " + value();
        };
    }

    private String value() {
        String name = parts.get(0);
        if (type.equals("f64") && !name.equals("setp") && !name.equals("selp")) {
            return "bitsOf(" + switch (name) {
                case "abs", "min", "max" -> "std::f" + name + "(" + read(1) + (name.equals("abs") ? "" : ", " + read(2))
                        + ")";
                case "sqrt" -> known("sqrt.rn.f64", "std::sqrt(" + read(1) + ")");
                default -> known("(add|sub|mul|div)\\.rn\\.f64", read(1) + OPERATORS.get(name) + read(2));
            } + ")";
        }
        // Sums and products wrap, which C++ promises only without a sign.
        return switch (name) {
            case "add", "sub", "and", "or", "xor" -> known("\\w+\\.\\w+", raw(1) + OPERATORS.get(name) + raw(2));
            case "mul" -> opcode.matches("mul\\.wide\\..32") ? "u64(" + read(1) + ") * u64(" + read(2) + ")"
                    : known("mul\\.lo\\.\\w+", raw(1) + " * " + raw(2));
            case "mad" -> known("mad\\.lo\\.\\w+", raw(1) + " * " + raw(2) + " + " + raw(3));
            case "div", "rem" -> read(1) + OPERATORS.get(name) + read(2);
            case "min", "max" -> "std::" + name + "(" + read(1) + ", " + read(2) + ")";
            case "neg" -> "-" + raw(1);
            case "not" -> (type.equals("pred") ? "!" : "~") + raw(1);
            case "shl" -> "u32" + raw(2) + " > 63 ? 0 : " + raw(1) + " << u32" + raw(2);
            case "shr" -> (type.startsWith("s") ? "s64(" : "u64(") + read(1) + ") >> std::min(u32" + raw(2) + ", 63u)";
            case "popc" -> "__builtin_popcountll(" + read(1) + ")";
            case "brev" -> known("brev.b32", "reversed(" + read(1) + ")");
            case "bfind" -> known("bfind.shiftamt.u32", read(1) + " ? __builtin_clz(" + read(1) + ") : -1");
            case "selp" -> raw(3) + " ? " + raw(1) + " : " + raw(2);
            case "setp" -> opcode.equals("setp.leu.f64") ? "!(" + read(1) + " > " + read(2) + ")"
                    : known("setp\\.\\w\\w\\.\\w+", read(1) + COMPARISONS.get(parts.get(1)) + read(2));
            case "cvt" -> opcode.startsWith("cvt.rn.f64.s") ? "bitsOf(double(" + read(1) + "))"
                    : known("cvt\\.[su]\\d+\\.[su]\\d+", parts.get(1) + "(" + read(1) + ")");
            case "cvta" -> known("cvta.to.global.u64", raw(1));
            default -> known("vote.sync.ballot.b32", "") + "ballot(" + raw(1) + ", " + raw(2) + ")";
        };
    }

    /** A load or a store, of one value or of a vector. */
    private String access() {
        boolean load = parts.get(0).equals("ld");
        int count = operands.size() - 1;
        String element = type.equals("f64") ? "u64" : type;
        StringBuilder code = new StringBuilder(String.format("%1$s* at = (%1$s*) aligned(%2$s, %3$d * sizeof(%1$s))",
                element, address(load ? count : 0), count));
        for (int i = 0; i < count; i++) {
            code.append(load ? "; " + operands.get(i) + " = at[" + i + "]" : "; at[" + i + "] = " + raw(i + 1));
        }
        return known("\\w+\\.(global|shared|param)\\..*", code.toString());
    }

    private String address(int operand) {
        return (parts.contains("shared") ? "inShared" : "") + "(" + operands.get(operand) + ")";
    }

    private String raw(int operand) {
        return "(u64(" + operands.get(operand) + "))";
    }

    private String read(int operand) {
        return type + raw(operand);
    }

    private String known(String form, String code) {
        if (!opcode.matches(form)) {
            throw new IllegalArgumentException("Unknown instruction of PTX: " + opcode);
        }
        return code;
    }
}
