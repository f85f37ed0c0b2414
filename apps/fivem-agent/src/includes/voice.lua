-- Gives the global RegisterAction to the resource that puts this before its own client scripts:
--   client_script '@hotdrop/includes/voice.lua'

function RegisterAction(action)
  return exports.hotdrop:registerVoiceAction(action)
end
