#Requires -RunAsAdministrator
# Makes Hotdrop start with Windows. $Folder is where "npm install" put it; see docs/hosting.md.
param([Parameter(Mandatory)] [string] $Folder)
$ErrorActionPreference = 'Stop'

$Folder = (Resolve-Path $Folder).Path.TrimEnd('\')
$node = (Get-Command node.exe).Source
$hotdrop = 'node_modules\hotdrop\bin\hotdrop.mjs'
if (-not (Test-Path (Join-Path $Folder $hotdrop))) { throw "Hotdrop is not installed in $Folder." }

# S-1-5-19 is LOCAL SERVICE, whose name depends on the language of Windows.
icacls $Folder /grant '*S-1-5-19:(OI)(CI)M' /Q
if ($LASTEXITCODE -ne 0) { throw "Could not let the task write in $Folder." }

# A task has no console, so cmd.exe sends the output to a file.
$line = '/d /s /c ""{0}" {1} start >> hotdrop.log 2>&1"' -f $node, $hotdrop
$task = @{
  TaskName  = 'Hotdrop'
  Action    = New-ScheduledTaskAction -Execute cmd.exe -Argument $line -WorkingDirectory $Folder
  Principal = New-ScheduledTaskPrincipal -UserId 'S-1-5-19' -LogonType ServiceAccount
  # The second trigger starts it again after a crash, and does nothing while it runs.
  Trigger   = @(
    New-ScheduledTaskTrigger -AtStartup
    New-ScheduledTaskTrigger -Once -At (Get-Date) -RepetitionInterval (New-TimeSpan -Minutes 1)
  )
  # By default, Windows ends a task after three days and gives it a low priority.
  Settings  = New-ScheduledTaskSettingsSet -ExecutionTimeLimit ([TimeSpan]::Zero) -Priority 4 `
    -MultipleInstances IgnoreNew -AllowStartIfOnBatteries -DontStopIfGoingOnBatteries
}
Register-ScheduledTask @task -Force | Start-ScheduledTask
