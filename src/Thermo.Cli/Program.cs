using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Thermo.Cli;

if (args is ["run" or "sweep" or "export", ..])
{
    SpareCore.CompileAChamber();
}

var utf8 = new UTF8Encoding(false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

// The buffer holds a whole batch of rows, so that each reaches the system in one write.
var output = new StreamWriter(OpenOutput(), utf8, 1 << 18);
var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
using var interruption = new CancellationTokenSource();
List<PosixSignalRegistration> signals = [];
int exitCode = ThermoCommand.Run(args, new(output, error) { ShowsProgress = !Console.IsErrorRedirected, Interruption = CatchInterruption });
signals.ForEach(signal => signal.Dispose());
return exitCode;

// The first Ctrl+C lets a batch finish its row; the second ends the process.
CancellationToken CatchInterruption()
{
    signals.AddRange(new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM }.Select(signal => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = !interruption.IsCancellationRequested;
        interruption.Cancel();
    })));
    return interruption.Token;
}

// The console's stream hides a closed pipe, behind which a sweep would run on to its end.
static Stream OpenOutput() =>
    !OperatingSystem.IsWindows() && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
        ? pipe
        : Console.OpenStandardOutput();
