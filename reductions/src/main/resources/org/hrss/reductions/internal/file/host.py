"""Speaks the line protocol for the Python file that is named as its argument, or for one class of it."""
import ast
import difflib
import inspect
import json
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
import types
from typing import Any, Dict, List, Optional

from hrss_data import Refusal, TooLarge, as_list, dumps, plain, restored, theirs
from hrss_model import CHECKS, with_checks
from hrss_problem import OwnProblem, Request, goal_of
from hrss_rules import description, has_rules

PATH = sys.argv[1]
ONLY_CLASS = sys.argv[2:]
HOST = sys.modules[__name__]  # Keeps this module alive once the user's file has taken its name.
FUNCTIONS = ["forward", "back", "value", "gadget"]
NAME_KEYS = ["vertices", "left", "right", "residents", "hospitals", "men", "women"]


def with_lists(key: Any, part: Any) -> Any:
    """A part of an image as a list. So is each edge or agent's list in it, even one that equals a name."""
    if isinstance(part, dict):
        return {name: list(each) if isinstance(each, tuple) else each for name, each in part.items()}
    items = part if part is None or isinstance(part, (int, float, str)) else as_list(part)
    if key == "edges" and isinstance(items, list):
        return [list(edge) if isinstance(edge, (tuple, frozenset)) else edge for edge in items]
    return items


class Reduction:
    """The user's file."""

    def __init__(self) -> None:
        # A child that multiprocessing spawns loads the main file under this name, and finds the user's functions there.
        self.module = types.ModuleType("__mp_main__")
        self.module.__file__ = PATH
        sys.modules["__main__"] = sys.modules["__mp_main__"] = self.module
        vars(self.module).update(CHECKS)
        sys.path.insert(0, os.path.dirname(os.path.abspath(PATH)))
        theirs(self.load)
        self.problems = {"source": self.problem("SOURCE"), "target": self.problem("TARGET")}
        if not ONLY_CLASS and not inspect.isfunction(getattr(self.module, "reduce", None)):
            raise Refusal("It has no function reduce(source). Add it.")
        self.last_source: Optional[str] = None
        self.names: Dict[Any, str] = {}
        self.originals: Dict[str, Any] = {}

    def load(self) -> None:
        with open(PATH, "rb") as file:
            text = file.read()
        code: Any = with_checks(ast.parse(text, PATH)) if b"model" in text or b"def pair" in text else text
        exec(compile(code, PATH, "exec"), vars(self.module))

    def problem(self, end: str) -> Any:
        given = getattr(self.module, ONLY_CLASS[0] if ONLY_CLASS else end, None)
        if ONLY_CLASS and not isinstance(given, type):
            classes = ", ".join(name for name, each in vars(self.module).items()
                                if isinstance(each, type) and each.__module__ == self.module.__name__)
            raise Refusal(f"It has no class {ONLY_CLASS[0]}. Name one of its classes: {classes or 'it has none'}.")
        if isinstance(given, str):
            return given
        parts = list(given) if isinstance(given, (tuple, list)) else [given]
        if parts and isinstance(parts[0], type):
            properties = ",".join(map(str, parts[1:]))
            if has_rules(parts[0]):
                return description(parts[0], goal_of(parts[0]), properties)
            return OwnProblem(parts[0], properties)
        raise Refusal(f'It needs a {end}: a name such as {end} = "vertex-cover, cubic", or a class.')

    def answer(self, request: Request) -> Any:
        call = request["call"]
        if "problem" in request:
            return getattr(self.problems[request["problem"]], call)(request)
        if call == "describe":
            return self.describe()
        if call == "reduce":
            return self.reduce(request["source"])
        text = dumps(request["source"])
        if self.last_source != text:
            # A map may lean on what reduce left behind.
            self.reduce(json.loads(text))
        function = getattr(self.module, call)
        if call == "value":
            return theirs(plain, theirs(function, request["source"], request["value"]), {}, False)
        if call == "gadget":
            label = theirs(function, request["source"], restored(request["name"], self.originals))
            return None if label is None else str(label)
        return [self.map(call, json.loads(text), solution) for solution in request["solutions"]]

    def map(self, call: str, source: Any, solution: Any) -> Any:
        """Each call gets a source of its own, which it may change."""
        if call == "forward":
            return theirs(plain, theirs(self.module.forward, source, solution), self.names, self.is_own("target"))
        solution = restored(solution, self.originals) if self.originals else solution
        return theirs(plain, theirs(self.module.back, source, solution), {}, self.is_own("source"))

    def is_own(self, end: str) -> bool:
        return isinstance(self.problems[end], OwnProblem)

    def describe(self) -> Any:
        has = [name for name in FUNCTIONS if callable(getattr(self.module, name, None))]
        for name, value in vars(self.module).items():
            for meant in difflib.get_close_matches(name.lower(), ["forward", "back"], 1, 0.66):
                if "reduce" in has and meant not in has and name not in has and inspect.isfunction(value):
                    print(f"warning: {PATH} has a function {name}, and none named {meant}.")
        ends = {end: each.describe() if self.is_own(end) else each for end, each in self.problems.items()}
        return {**ends, "has": has}

    def reduce(self, source: Any) -> Any:
        self.last_source = None
        text = dumps(source)
        image = theirs(self.module.reduce, source)
        own = self.problems["target"]
        own_data = self.is_own("target") and not hasattr(own.definition, "instances")
        listed: List[Any] = []
        if isinstance(image, dict) and not own_data:
            image = {key: with_lists(key, each) for key, each in image.items()}
            listed = [name for key in NAME_KEYS if isinstance(image.get(key), (dict, list)) for name in image[key]]
        # Numbers and tuples make good names, and the maps get them back as they were.
        self.names = {name: "".join(repr(name).split()).replace("'", "")
                      for name in listed if isinstance(name, (int, tuple, frozenset))}
        taken = {name for name in listed if isinstance(name, str)}
        # A problem that lists its own candidates has seen only the text of each name, and back gets those.
        restores = not self.is_own("target") or hasattr(own.definition, "model")
        self.originals = {label: name for name, label in self.names.items() if label not in taken and restores}
        self.last_source = text
        return theirs(plain, image, self.names, own_data)


def explain(error: BaseException, call: str) -> Any:
    """The innermost line of the user's file, and what went wrong there."""
    trace = traceback.extract_tb(error.__traceback__)
    frames = [frame for frame in trace if frame.filename == PATH]
    place = f"{PATH}, line {frames[-1].lineno}, in {frames[-1].name}" if frames else PATH
    kind, what = "error", f"{type(error).__name__}: {error}".rstrip(": ")
    if isinstance(error, SyntaxError) and error.filename == PATH:
        place, what = f"{PATH}, line {error.lineno}", f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, Refusal):
        place += "" if frames or call == "describe" else f", in {call}"
        kind, what = "limit" if isinstance(error, TooLarge) else "error", str(error)
    elif isinstance(error, SystemExit):
        kind, what = "exit", "it exits"
    elif isinstance(error, RecursionError):
        kind = "stack"
    elif isinstance(error, MemoryError):
        kind, what = "memory", "it runs out of memory"
    elif not frames and all(frame.name != theirs.__name__ for frame in trace):
        kind, place = "host", f"{os.path.basename(trace[-1].filename)}, line {trace[-1].lineno}"
    return {"error": f"{place}: {what}", "kind": kind}


def end() -> None:
    """Takes along every process that the script has started."""
    if hasattr(os, "killpg") and os.getpgrp() == os.getpid():
        os.killpg(0, signal.SIGKILL)
    for child in multiprocessing.active_children():
        child.kill()
    os._exit(1)


def end_with_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.1)
    end()


def confine() -> None:
    """Ctrl-C is for hrss to act on, and a script that runs wild must not take the machine along."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "setpgid"):
        os.setpgid(0, 0)
    threading.Thread(target=end_with_parent, args=(os.getppid(),), daemon=True).start()
    try:
        import resource
        quarter = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 4
        resource.setrlimit(resource.RLIMIT_DATA, (quarter, resource.getrlimit(resource.RLIMIT_DATA)[1]))
    except (ImportError, ValueError, OSError):
        pass  # This system has no such limit, or a lower one already.


def serve() -> None:
    # The protocol keeps the two streams to itself; whatever the script prints goes to standard error.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="replace", closefd=False)
    sys.argv = [PATH]
    sys.path[:] = [folder for folder in sys.path if folder != os.path.dirname(__file__)]
    confine()
    reduction = None
    for line in requests:
        request = json.loads(line)
        try:
            reduction = reduction or Reduction()
            reply = dumps({"result": reduction.answer(request)})
        except BaseException as error:
            traceback.clear_frames(error.__traceback__)
            reply = dumps(explain(error, request["call"]))
        replies.write(reply.encode() + b"\n")
        replies.flush()


try:
    serve()
finally:
    end()
