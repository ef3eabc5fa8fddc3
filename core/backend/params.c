// SPDX-License-Identifier: GPL-2.0-only
/* The module parameters of every display, as properties. */
#include <linux/bug.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../params.h"

/**
 * linedisp_params_add() - pass a parameter on as a property
 * @params: the module's parameters
 * @given: the user gave this one
 * @entry: its property; what that points to must last as long as the module
 */
void linedisp_params_add(struct linedisp_params *params, bool given, struct property_entry entry)
{
	if (given && !WARN_ON(params->num_properties == LINEDISP_MAX_PROPERTIES))
		params->properties[params->num_properties++] = entry;
}
EXPORT_SYMBOL_NS_GPL(linedisp_params_add, LINEDISP_NAMESPACE);

/**
 * linedisp_params_add_common() - pass on the parameters that the core reads
 * @params: the module's parameters
 */
void linedisp_params_add_common(struct linedisp_params *params)
{
	linedisp_params_add_number(params, "default-brightness-level", params->brightness);
	linedisp_params_add_number(params, "rotation", params->rotate);
	linedisp_params_add_string(params, "linedisp,message", params->message);
	linedisp_params_add_string(params, "linedisp,font", params->font);
	linedisp_params_add_flag(params, "linedisp,framebuffer", params->framebuffer);
	linedisp_params_add(params, params->num_digit_order,
			    PROPERTY_ENTRY_U8_ARRAY_LEN("linedisp,digit-order", params->digit_order,
							params->num_digit_order));
}
EXPORT_SYMBOL_NS_GPL(linedisp_params_add_common, LINEDISP_NAMESPACE);
